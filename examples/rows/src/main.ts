import { setTimeout as sleep } from "node:timers/promises";
import { readParts } from "@tranche/core/multipart";
import { type Row, startRowServer } from "./server.ts";

const server = await startRowServer(() => sleep(400));
const print = (...cells: unknown[]) =>
  console.log(cells.map((cell) => String(cell).padStart(10)).join(""));

try {
  const startedAt = performance.now();
  const parts = await readParts<Row>(await fetch(server.url));
  if (parts instanceof Response) throw new Error(`Expected rows, but got status ${parts.status}.`);

  print("time", "up to", "primes");
  for await (const { json, body } of parts) {
    if (json) print(`${Math.round(performance.now() - startedAt)} ms`, body.limit, body.primes);
  }
} finally {
  await server.close();
}
