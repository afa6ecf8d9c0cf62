import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { withoutIncrementalDirectives } from "@tranche/e2e-support";
import {
  type DocumentNode,
  type ExecutableDefinitionNode,
  Kind,
  parse,
  print,
  separateOperations,
  visit,
} from "graphql";

const require = createRequire(import.meta.url);

/** The operations that the oldest supported compiler compiles too. */
const FOR_RELAY_18 = [
  "PlainQuery",
  "SiblingsQuery",
  "NestedQuery",
  "SharedQuery",
  "UnionQuery",
  "NoInlineQuery",
  "StreamQuery",
  "NestedStreamQuery",
  "FeedQuery",
  "RenameMutation",
  "DeferringSubscription",
];

const RESOLVERS = `
/**
 * @relayField User.shout: String
 * @rootFragment Shout
 */
export function shout() {}
graphql\`fragment Shout on User { bio }\`;
`;

/** Compiles the operations as text, persisted, and without the directives. */
export default function setup(): void {
  const document = parse(readFileSync(join(import.meta.dirname, "operations.graphql"), "utf8"));
  compile("text", document);
  const persisted = { persistConfig: { file: "documents.json" } };
  compile("persisted", document, persisted);
  compile("plain", withPlainConnections(withoutIncrementalDirectives(document)));

  const separate = separateOperations(document);
  const definitions = [...new Set(FOR_RELAY_18.flatMap((name) => separate[name]!.definitions))];
  const modules = { eagerEsModules: true };
  compile("text-18", { ...document, definitions }, modules);
  compile("persisted-18", { ...document, definitions }, { ...modules, ...persisted });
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
  // Relay 18 wants each definition in a file of its own name.
  for (const node of definitions as ExecutableDefinitionNode[]) {
    write(`src/${node.name!.value}.js`, `graphql\`${print(node)}\`;`);
  }
  const isOldest = variant.endsWith("-18");
  if (!isOldest) write("src/resolvers.js", RESOLVERS);
  const compiler: string = require(isOldest ? "relay-compiler-18" : "relay-compiler");
  const flags = ["--output", "quiet-with-errors", ...(isOldest ? [] : ["--noWatchman"])];
  const env = { ...process.env, FORCE_NO_WATCHMAN: "1" };
  execFileSync(compiler, flags, { cwd: root, env, stdio: "inherit" });
}
