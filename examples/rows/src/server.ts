import { listen, type RunningServer } from "@tranche/example-server";

export interface Row {
  limit: number;
  primes: number;
}

function countPrimes(limit: number): number {
  const isComposite = new Uint8Array(limit + 1);
  let count = 0;
  for (let number = 2; number <= limit; number++) {
    if (isComposite[number]) continue;
    count++;
    for (let multiple = number * 2; multiple <= limit; multiple += number)
      isComposite[multiple] = 1;
  }
  return count;
}

/**
 * A plain HTTP server that writes each delimiter only with the next row, as most do. A reader that
 * waits for the delimiter shows every row one row late.
 */
export function startRowServer(pause: () => Promise<unknown>): Promise<RunningServer> {
  return listen(async (_request, response) => {
    response.writeHead(200, { "content-type": "multipart/mixed; boundary=row" });
    for (const limit of [10, 100, 1000, 10_000]) {
      const row: Row = { limit, primes: countPrimes(limit) };
      response.write(`--row\r\nContent-Type: application/json\r\n\r\n${JSON.stringify(row)}\r\n`);
      await pause();
    }
    response.end("--row--\r\n");
  });
}
