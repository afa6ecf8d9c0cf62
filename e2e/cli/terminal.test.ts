import { once } from "node:events";
import headless from "@xterm/headless";
import { expect, test } from "vitest";
import { PAGE, start, startShop, STOCK } from "./harness.ts";

/** Runs the command with an emulated terminal as its stderr. Node cannot open a real one. */
function startOnTerminal(args, { cols = 100, rows = 24, env = {} } = {}) {
  const setUp = `Object.assign(process.stderr, { isTTY: true, columns: ${cols}, rows: ${rows} })`;
  const run = start(args, { env, nodeArgs: ["--import", `data:text/javascript,${setUp}`] });

  /** Every line, with those that have scrolled away. */
  async function screen() {
    const terminal = new headless.Terminal({
      cols,
      rows,
      convertEol: true,
      allowProposedApi: true,
    });
    await new Promise((resolve) => terminal.write(run.output.stderr, resolve));
    const { active } = terminal.buffer;
    const lines = Array.from({ length: active.length }, (_, y) =>
      active.getLine(y).translateToString(true),
    );
    return lines.map((line) => line.trimEnd()).filter(Boolean);
  }

  async function untilShown(pattern) {
    while (!pattern.test((await screen()).join("\n"))) await once(run.child.stderr, "data");
  }

  return { ...run, screen, untilShown };
}

const COLOUR = new RegExp(`${"\x1b"}\\[\\d+m`);
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

test("the table is redrawn in place as parts arrive", async () => {
  const { url, gates } = await startShop("stock", "review-3");
  const run = startOnTerminal(["query", url, PAGE]);
  await run.untilShown(/reviews +product.reviews +\d+ B +pending, 2 items/);
  await run.untilShown(/stock +product +pending/);
  gates.releaseAll();
  const { stdout, stderr } = await run.done;

  expect(await run.screen()).toEqual(
    matching(
      /^query Page → http/,
      /TIME +LABEL +PATH +BYTES +STATE$/,
      /\(result\) +\d+ B +done +─*●$/,
      /reviews +product.reviews +\d+ B +done, 4 items +[─●]+$/,
      /stock +product +\d+ B +done +[─●]+$/,
      /^Complete after .*: 200 multipart, dialect id, \d+ payloads/,
    ),
  );
  expect(stderr).toMatch(COLOUR);
  expect(stdout).not.toContain("\x1b");
});

test("a retry leaves the failed attempt's table, and draws a new one below", async () => {
  const { url, gates, server } = await startShop("stock");
  const run = startOnTerminal(["query", url, STOCK, "--retry", "1"]);
  await run.untilShown(/stock +product +pending/);
  server.closeAllConnections();
  await run.untilShown(/Retrying[^]*stock +product +pending/);
  gates.releaseAll();
  await run.done;

  expect(await run.screen()).toEqual(
    matching(
      /^query → http/,
      /TIME/,
      /\(result\) .* done/,
      /stock +product +failed .*×$/,
      /^Retrying: TRUNCATED, attempt 2 in \d+ ms$/,
      /TIME/,
      /\(result\) .* done/,
      /stock +product +\d+ B +done/,
      /^Complete after .*, 1 retry$/,
    ),
  );
});

test("a list's fragments share a row, and a small window leaves nothing behind", async () => {
  const { url, gates } = await startShop("stock");
  const query = `{ product { a: reviews @stream { id } b: reviews @stream { id } c: reviews @stream { id }
    related { ... @defer(label: "availability-of-each") { stock { available } } } } }`;
  const run = startOnTerminal(["query", url, query], { cols: 56, rows: 6 });
  await run.untilShown(/3\/3 pending[^]*4 more rows/);
  gates.releaseAll();
  await run.done;

  const screen = await run.screen();
  expect(screen.filter((line) => line.includes("done"))).toHaveLength(5);
  expect(screen.filter((line) => /pending|TIME/.test(line))).toEqual(matching(/TIME/));
  expect(screen).toContainEqual(expect.stringMatching(/avail\S*… +….*\* .* 3\/3 done$/));
});

test.each([{ NO_COLOR: "1" }, { TERM: "dumb" }])("no colour with %j", async (env) => {
  const { url } = await startShop();
  const { stderr } = await startOnTerminal(["query", url, PAGE], { env }).done;
  expect(stderr).toContain("Complete");
  expect(stderr).not.toMatch(COLOUR);
});

test.each([["--no-live"], ["--output=results"]])("%s never moves the cursor", async (flag) => {
  const { url } = await startShop();
  const { stderr } = await startOnTerminal(["query", url, PAGE, flag], { env: { NO_COLOR: "1" } })
    .done;
  expect(stderr).toMatch(/stock +product +pending\n/);
  expect(stderr).not.toContain("\x1b");
});
