import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse, print } from "graphql";
import type { ConcreteRequest, ReaderFragment } from "relay-runtime";
import type { Operation } from "./types.ts";

export interface Artifacts {
  request: ConcreteRequest;
  fragments: Map<string, ReaderFragment>;
}

const require = createRequire(import.meta.url);

const DIRECTIVES = {
  defer: "(if: Boolean! = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT",
  stream: "(if: Boolean! = true, label: String, initialCount: Int! = 0) on FIELD",
};

const CONFIG = {
  src: "src",
  schema: "schema.graphql",
  artifactDirectory: "artifacts",
  language: "javascript",
  eagerEsModules: false,
  noSourceControl: true,
  featureFlags: { enforce_fragment_alias_where_ambiguous: { kind: "disabled" } },
};

const compiled = new Map<string, Artifacts>();

/** What relay-compiler makes of an operation. Each is compiled once. */
export function compileForRelay({ schema, query }: Operation): Artifacts {
  const key = schema + query;
  if (!compiled.has(key)) compiled.set(key, compile(schema, query));
  return compiled.get(key)!;
}

function compile(schema: string, query: string): Artifacts {
  const root = mkdtempSync(join(tmpdir(), "tranche-relay-"));
  const write = (name: string, lines: string[]) =>
    writeFileSync(join(root, name), lines.join("\n"));
  try {
    for (const folder of [CONFIG.src, CONFIG.artifactDirectory]) mkdirSync(join(root, folder));
    write("package.json", [JSON.stringify({ type: "commonjs", relay: CONFIG })]);
    write(CONFIG.schema, [schema, ...missingDirectives(schema)]);
    write(
      "src/operation.js",
      parse(query).definitions.map((definition) => `graphql\`${print(definition)}\`;`),
    );
    execFileSync(require("relay-compiler"), ["--noWatchman", "--output", "quiet-with-errors"], {
      cwd: root,
      stdio: "inherit",
    });
    return load(join(root, CONFIG.artifactDirectory));
  } finally {
    rmSync(root, { recursive: true });
  }
}

function missingDirectives(schema: string): string[] {
  return Object.entries(DIRECTIVES)
    .filter(([name]) => !schema.includes(`directive @${name}`))
    .map(([name, definition]) => `directive @${name}${definition}`);
}

function load(folder: string): Artifacts {
  const nodes = readdirSync(folder).map(
    (file) => require(join(folder, file)) as ConcreteRequest | ReaderFragment,
  );
  const fragments = nodes.filter((node) => "selections" in node);
  return {
    request: nodes.find((node) => "params" in node)!,
    fragments: new Map(fragments.map((fragment) => [fragment.name, fragment])),
  };
}
