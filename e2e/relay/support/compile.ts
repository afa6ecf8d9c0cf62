import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { withoutIncrementalDirectives } from "@tranche/e2e-support";
import { type DocumentNode, Kind, parse, print, visit } from "graphql";

const compiler: string = createRequire(import.meta.url)("relay-compiler");

const RESOLVERS = `
/**
 * @relayField User.shout: String
 * @rootFragment Shout
 */
export function shout() {}
graphql\`fragment Shout on User { bio }\`;
`;

/** Compiles the operations three times: as text, persisted, and without the directives. */
export default function setup(): void {
  const document = parse(readFileSync(join(import.meta.dirname, "operations.graphql"), "utf8"));
  compile("text", document);
  compile("persisted", document, { persistConfig: { file: "documents.json" } });
  compile("plain", withPlainConnections(withoutIncrementalDirectives(document)));
}

function withPlainConnections(document: DocumentNode): DocumentNode {
  return visit(document, {
    Directive: (node) =>
      node.name.value === "stream_connection"
        ? {
            ...node,
            name: { kind: Kind.NAME, value: "connection" },
            arguments: node.arguments?.filter(({ name }) => name.value === "key"),
          }
        : undefined,
  });
}

function compile(variant: string, { definitions }: DocumentNode, settings = {}): void {
  const root = join(import.meta.dirname, "../__generated__", variant);
  const write = (name: string, text: string) => writeFileSync(join(root, name), text);
  rmSync(root, { recursive: true, force: true });
  for (const folder of ["src", "client", "artifacts"]) {
    mkdirSync(join(root, folder), { recursive: true });
  }

  const config = {
    src: "src",
    schema: "schema.graphql",
    schemaExtensions: ["client"],
    artifactDirectory: "artifacts",
    language: "javascript",
    excludes: [],
    noSourceControl: true,
    featureFlags: { no_inline: { kind: "enabled" } },
    ...settings,
  };
  write("relay.config.json", JSON.stringify(config));
  write("documents.json", "{}");
  write("schema.graphql", readFileSync(join(import.meta.dirname, "schema.graphql"), "utf8"));
  write("client/client.graphql", "extend type User { isSelected: Boolean }");
  write("src/operations.js", definitions.map((node) => `graphql\`${print(node)}\`;`).join("\n"));
  write("src/resolvers.js", RESOLVERS);
  execFileSync(compiler, ["--noWatchman", "--output", "quiet-with-errors"], {
    cwd: root,
    stdio: "inherit",
  });
}
