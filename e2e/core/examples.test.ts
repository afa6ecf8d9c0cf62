import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { readParts } from "@tranche/core/multipart";
import { expect, onTestFinished, test } from "vitest";
import { startRowServer } from "../../examples/rows/src/server.ts";

const run = (name) =>
  promisify(execFile)(process.execPath, [
    `${import.meta.dirname}/../../examples/${name}/src/main.ts`,
  ]);

test.concurrent("the terminal example prints its query and timed results", async () => {
  const { stdout } = await run("terminal");
  expect(stdout).toMatch(
    /@defer[^]*@stream[^]*\d+ ms .*stock pending[^]*\d+ ms +complete\n.*"available":12/,
  );
});

test.concurrent("the rows example prints its table", async () => {
  expect((await run("rows")).stdout).toMatch(/ms +10 +4\n[^]*ms +10000 +1229\n$/);
});

test("each row is read before the server writes the next delimiter", async () => {
  let pause;
  const server = await startRowServer(() => (pause = Promise.withResolvers()).promise);
  onTestFinished(server.close);
  const primes = [];
  for await (const { body } of await fetch(server.url).then(readParts)) {
    primes.push(body.primes);
    pause.resolve();
  }
  expect(primes).toEqual([4, 25, 168, 1229]);
});
