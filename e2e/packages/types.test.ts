import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { start, workspace } from "./support/commands.ts";
import { core, packages } from "./support/packages.ts";

const tsc = join(workspace, "node_modules/@typescript/native/bin/tsc");

/** Compiles an ES module and a CommonJS module that import the entry points and use core. */
async function compile(project, entryPoints, options) {
  const source = [
    readFileSync(join(project, "typed.ts"), "utf8"),
    ...entryPoints.map((name, index) => `export * as entry${index} from "${name}";`),
  ].join("\n");
  const files = ["index.mts", "index.cts"];
  for (const file of files) writeFileSync(join(project, file), source);

  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    noEmit: true,
    listFiles: true,
    target: "ES2022",
    module: "Node16",
    lib: ["ES2022", "DOM"],
    types: [],
    ...options,
  };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ files, compilerOptions }));

  const { exitCode, stdout, stderr } = await start(project, [process.execPath, tsc]);
  expect(stderr).toBe("");
  const lines = stdout.split(/\r?\n/);
  return { exitCode, lines, errors: lines.filter((line) => /error TS\d+/.test(line)) };
}

test.each(["Node16", "Preserve"])(
  "core's types compile with module %s, without graphql or @types/node",
  async (module) => {
    const { exitCode, errors, lines } = await compile(inject("coreProject"), core.entryPoints, {
      module,
    });
    expect({ exitCode, errors }).toEqual({ exitCode: 0, errors: [] });
    expect(lines.filter((file) => /node_modules\/(graphql|@types)\//.test(file))).toEqual([]);
  },
);

test("core's types compile on a server, with @types/node and no DOM", async () => {
  const { exitCode, errors } = await compile(inject("coreProject"), core.entryPoints, {
    lib: ["ES2022"],
    types: ["node"],
    typeRoots: [join(workspace, "node_modules/@types")],
  });
  expect({ exitCode, errors }).toEqual({ exitCode: 0, errors: [] });
});

test("every package's types compile beside its peers", async () => {
  const entryPoints = packages.flatMap(({ entryPoints }) => entryPoints);
  const { errors, lines } = await compile(inject("fullProject"), entryPoints);

  // Apollo's and Relay's own declarations do not compile without skipLibCheck.
  const inPeer = /^node_modules\/(@apollo\/client|@wry\/caches|relay-runtime)\//;
  expect(errors.filter((error) => !inPeer.test(error))).toEqual([]);
  for (const { name } of packages) {
    expect(lines).toContainEqual(expect.stringContaining(`${name}/dist/index.d.ts`));
    expect(lines).toContainEqual(expect.stringContaining(`${name}/dist/index.d.cts`));
  }
});
