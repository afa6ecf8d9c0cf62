import { listen } from "@tranche/example-server";
import { expect, test } from "vitest";
import { closeAfterTest, parseLines, tranche } from "./harness.ts";

const QUERY = "{ letters @stream }";
const toPayloads = (letters, isWhole) => [
  { data: { letters: [] }, hasNext: true },
  ...[...letters].map((letter, index) => ({
    incremental: [{ path: ["letters", index], items: [letter] }],
    hasNext: true,
  })),
  ...(isWhole ? [{ hasNext: false }] : []),
];
const CUT = toPayloads("ab", false);
const WHOLE = toPayloads("xyz", true);

/** Gives each request the next of these answers: payloads, or a status. */
async function serveInTurn(...answers) {
  const running = await closeAfterTest(
    listen((_, response) => {
      const answer = answers.shift();
      if (typeof answer === "number") return response.writeHead(answer).end("Deploying");
      response.writeHead(200, { "content-type": "application/jsonl" });
      response.end(answer.map((payload) => `${JSON.stringify(payload)}\n`).join(""));
    }),
  );
  return { ...running, unused: answers };
}

test("prints the last response alone, and each retry in the timeline", async () => {
  const { url } = await serveInTurn(CUT, 503, WHOLE);
  const { code, stdout, stderr } = await tranche("query", url, QUERY, "--retry", "2");
  expect(JSON.parse(stdout)).toEqual({ data: { letters: ["x", "y", "z"] } });
  expect(stderr).toMatch(
    /\(retry\) +TRUNCATED, attempt 2 in [^]*\(retry\) +HTTP 503, attempt 3 in /,
  );
  expect(stderr).toMatch(/Complete after .*, 2 retries\n$/);
  expect(code).toBe(0);
});

test("results never go back, and payloads are those of every attempt", async () => {
  const [results, payloads] = await Promise.all(
    ["results", "payloads"].map(async (output) => {
      const { url } = await serveInTurn(CUT, WHOLE);
      return tranche("query", url, QUERY, "--retry", "1", "-q", "-o", output);
    }),
  );
  const shown = parseLines(results.stdout).map(({ data }) => data.letters.join(""));
  expect(shown).toEqual(["", "a", "ab", "xy", "xyz", "xyz"]);
  expect(parseLines(payloads.stdout)).toEqual([...CUT, ...WHOLE]);
  expect(payloads.stderr).toMatch(/^note: TRUNCATED, attempt 2 in .*\n$/);
});

test.each([
  ["the last attempt", QUERY, 1, /HTTP/],
  ["a mutation's only attempt", `mutation ${QUERY}`, 2, /TRUNCATED[^]*repeats only a query/],
])("keeps what had arrived when %s fails", async (_name, query, left, message) => {
  const { url, unused } = await serveInTurn(CUT, 503, WHOLE);
  const { code, stdout, stderr } = await tranche("query", url, query, "--retry", "1", "-q");
  expect(JSON.parse(stdout)).toEqual({ data: { letters: ["a", "b"] }, hasNext: true });
  expect(stderr).toMatch(message);
  expect(unused).toHaveLength(left);
  expect(code).toBe(3);
});
