import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { saveFile, tranche } from "./harness.ts";

const LOG = JSON.stringify(createRequire(import.meta.url).resolve("@tranche/log"));
const saveModule = (body) =>
  saveFile(
    "events.cjs",
    `const { catalogue, defineGroup, defineCorrelation } = require(${LOG});\n${body}`,
  );

const CART = `const cart = defineGroup({ key: "cart", description: "The basket.", events: {
  added: { level: "audit", message: "item added", description: "One <b>more</b>,\\nor two.",
    fields: { sku: { type: "string", description: "a | b" }, gift: { type: "boolean", optional: true } } },
} });`;

test("docs/events.md is current (run `npm run events` in packages/cli)", async () => {
  const committed = readFileSync(new URL("../../docs/events.md", import.meta.url), "utf8");
  expect((await tranche("events", "docs")).stdout).toBe(committed.replaceAll("\r\n", "\n"));
});

test("validates groups however they are exported, and exits though the module would not", async () => {
  const module = saveModule(`${CART} setInterval(() => {}, 1000);
    module.exports = { cart, again: [cart], catalogue, more: { job: defineCorrelation({ key: "job", description: "A job." }) } };`);
  expect(await tranche("events", "validate", module)).toEqual({
    code: 0,
    stdout: "The catalogue is valid: 22 events in 7 groups.\n",
    stderr: "",
  });
});

test("writes Markdown and JSON", async () => {
  const module = saveModule(`${CART} exports.cart = cart;`);
  const { stdout } = await tranche("events", "docs", module);
  expect(stdout).toContain(
    '### `cart.added`\n\nOne &lt;b>more&lt;/b>, or two. Level `audit`, message "item added".',
  );
  expect(stdout).toContain("| `sku` | string | yes | a \\| b |\n| `gift` | boolean | no |  |");

  const out = saveFile("events.json", "");
  await tranche("events", "docs", module, "--format", "json", "--out", out);
  const fields = [
    { name: "sku", type: "string", required: true },
    { name: "gift", required: false },
  ];
  expect(JSON.parse(readFileSync(out, "utf8")).groups).toMatchObject([
    { key: "cart", events: [{ key: "cart.added", level: "audit", fields }] },
  ]);
});

test.each(["validate", "docs"])("%s lists every problem", async (command) => {
  const module = saveModule(`${CART} exports.all = [cart,
    defineGroup({ key: "cart", description: "Again.", events: {
      added: { level: "loud", message: "", fields: { a: { type: "date" }, b: { type: "string", required: false } } } } }),
    defineGroup({ key: "operation", description: "Mine.", events: { start: { level: "info", message: "m", description: "d" } } }),
    defineGroup({ key: "two words", events: {} })];`);
  const { code, stdout, stderr } = await tranche("events", command, module);
  expect(stderr.trimEnd().split("\n")).toEqual(
    [
      "cart.added: is declared twice",
      "cart.added: the level must be one of",
      "cart.added: has no message",
      "cart.added: has no description",
      "cart.added: field a needs a type",
      "cart.added: field b has the unknown option required",
      "operation.start: the key is taken",
      "two words: the group's key must be",
      "two words: the group has no description",
      "two words: the group has no events",
    ].map((text) => expect.stringContaining(text)),
  );
  expect([code, stdout]).toEqual([4, ""]);
});

test.each([
  ["exports.other = 1", /exports no event group/],
  ['throw new Error("no database")', /Cannot load .*events.cjs: no database/],
])("a module that does `%s` is a usage error", async (body, message) => {
  const outcome = await tranche("events", "validate", saveModule(body));
  expect(outcome).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});
