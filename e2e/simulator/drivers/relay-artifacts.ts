// The simulator's documents, as relay-compiler makes them.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ADD, EDIT, EDITED, PING, queryOf, REMOVE, SCHEMA } from "../src/documents.ts";
import type { Directives, List, Shape } from "../src/types.ts";

const require = createRequire(import.meta.url);

export const LISTS = ["whole", "cursor"] as const;
export const connectionKey = (shape: Shape) => `${shape}_feed`;

/** A query with names of its own, and with its feed as a connection. */
function relayQueryOf(shape: Shape, list: List, directives: Directives): string {
  const key = `key: "${connectionKey(shape)}"`;
  return queryOf(shape, list, directives)
    .replaceAll(/\b\w+(Query|Note|Summary)\b/g, `${shape}_${list}_${directives}$1`)
    .replace(/\{\s+edges (@stream\S+ 1\))?/, (_, stream) =>
      stream
        ? `@stream_connection(${key}, initial_count: 1) { edges`
        : `@connection(${key}) { edges`,
    );
}

function compile(texts: string[]) {
  const root = mkdtempSync(join(tmpdir(), "tranche-relay-"));
  const write = (name: string, text: string) => writeFileSync(join(root, name), text);
  try {
    for (const folder of ["src", "out"]) mkdirSync(join(root, folder));
    const config = {
      src: "src",
      schema: "schema.graphql",
      artifactDirectory: "out",
      language: "javascript",
      eagerEsModules: false,
      noSourceControl: true,
      featureFlags: { enforce_module_name_prefix_for_non_haste: false },
    };
    write("relay.config.json", JSON.stringify(config));
    write("schema.graphql", SCHEMA);
    const definitions = texts.flatMap((text) => text.split(/(?=fragment )/));
    write("src/all.js", definitions.map((text) => `graphql\`${text}\`;`).join("\n"));
    const env = { ...process.env, FORCE_NO_WATCHMAN: "1" };
    execFileSync(require("relay-compiler"), ["--output", "quiet-with-errors"], { cwd: root, env });
    const files = readdirSync(join(root, "out"));
    return new Map(files.map((file) => [file.split(".")[0], require(join(root, "out", file))]));
  } finally {
    rmSync(root, { recursive: true });
  }
}

const artifacts = compile([
  ...[EDIT, ADD, REMOVE].flatMap((texts) => Object.values(texts)),
  PING,
  EDITED,
  ...(["board", "titles", "notes", "detail"] as const).flatMap((shape) =>
    LISTS.flatMap((list) =>
      (["both", "stream", "defer", "none"] as const).map((directives) =>
        relayQueryOf(shape, list, directives),
      ),
    ),
  ),
]);

/** The artifact of a mutation or subscription. */
export const compiled = (text: string) => artifacts.get(/\w+ (\w+)/.exec(text)![1]);

/** A page's query, and those of its fragments that it has. */
export function pageOf(shape: Shape, list: List, directives: Directives) {
  const get = (kind: string) => artifacts.get(`${shape}_${list}_${directives}${kind}`);
  return { query: get("Query"), note: get("Note"), summary: get("Summary") };
}
