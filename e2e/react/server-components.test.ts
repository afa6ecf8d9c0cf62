import { spawn } from "node:child_process";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { readPayloads, takeOver } from "@tranche/core";
import { createFromNodeStream } from "react-server-dom-turbopack/client.node";
import { expect, test } from "vitest";

const long = "x".repeat(2000);
const AWKWARD = [
  JSON.parse('{ "__proto__": { "isAdmin": true }, "a": { "__proto__": [1] } }'),
  { constructor: 1, toJSON: 2, $$typeof: "$Sreact.element", "a:b": {} },
  // oxlint-disable-next-line unicorn/no-thenable
  { then: "later" },
  ["$", "$1", "$undefined", "$D2020-01-01T00:00:00.000Z", "</script>"],
  `\ufeff${long}`,
  `\ud83d${long}`,
];

test("awkward values survive React's server-component serializer", async () => {
  const payloads = [
    { data: { list: [] }, hasNext: true },
    ...AWKWARD.map((value, at) => ({
      incremental: [{ path: ["list", at], items: [value] }],
      hasNext: true,
    })),
    { hasNext: false },
  ];
  const script = join(import.meta.dirname, "support/server-component.mjs");
  const server = spawn(process.execPath, ["--conditions=react-server", script]);
  server.stdin.end(JSON.stringify(payloads));

  const props = await createFromNodeStream(server.stdout, {});
  const final = await takeOver(props.stream).final();
  const expected = await readPayloads(ReadableStream.from(payloads)).final();
  expect(JSON.stringify(final)).toBe(JSON.stringify(expected));
  expect(await text(server.stderr)).toBe("");
});
