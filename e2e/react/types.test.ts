import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

// Loaded by Node, so that they and this test share one copy of graphql.
const require = createRequire(import.meta.url);
const { preset } = require("@graphql-codegen/client-preset");
const { codegen } = require("@graphql-codegen/core");
const { buildSchema, parse } = require("graphql");

const folder = join(import.meta.dirname, "types");
const read = (file) => readFileSync(join(folder, file), "utf8");

function run(script, ...args) {
  const options = { cwd: folder, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], options);
  expect(status, stdout + stderr).toBe(0);
}

async function runClientPreset(output, config) {
  const operations = read("operations.graphql");
  const files = await preset.buildGeneratesSection({
    baseOutputDir: `${join(folder, "__generated__", output)}/`,
    schema: parse(read("schema.graphql")),
    schemaAst: buildSchema(read("schema.graphql")),
    documents: [{ document: parse(operations), rawSDL: operations }],
    config,
    presetConfig: {},
    plugins: [],
    pluginMap: {},
  });
  for (const file of files) {
    mkdirSync(dirname(file.filename), { recursive: true });
    writeFileSync(file.filename, await codegen(file));
  }
}

test("interim data fits what Code Generator and gql.tada generate", async () => {
  await runClientPreset("parsed", {});
  await runClientPreset("text", { documentMode: "string" });
  run(join(import.meta.dirname, "node_modules/gql.tada/bin/cli.js"), "generate-output");
  run(join(import.meta.dirname, "../../node_modules/@typescript/native/bin/tsc"));
}, 90_000);
