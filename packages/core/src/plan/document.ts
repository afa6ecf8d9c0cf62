import { childOf } from "../util/values.ts";
import type { DocumentNode } from "./ast.ts";
import { printDocument } from "./print-document.ts";
import { readDocument } from "./read-document.ts";

/** A parsed document, from any version of `graphql` or any `gql` tag. */
export interface ParsedDocument {
  readonly kind: "Document";
  readonly definitions: readonly unknown[];
}

/** A document that holds only its id, as Code Generator and gql.tada make them. */
type PersistedDocument =
  | { readonly __meta__: { readonly hash: string } }
  | { readonly documentId: string };

/** What `TypedDocumentNode`, `TypedDocumentString` and gql.tada carry their types in. */
export interface DocumentTypes<TData, TVariables> {
  __apiType?: ((variables: TVariables) => TData) | undefined;
}

/** A query as text, parsed or persisted, with its types if it has any. */
export type QueryDocument<TData = unknown, TVariables = never> =
  | string
  | ((ParsedDocument | PersistedDocument | { toString(): string; readonly length: number }) &
      DocumentTypes<TData, TVariables>);

/** Queries built from user input would otherwise fill the cache without end. */
const MAX_CACHED_TEXTS = 256;

const parsed = new Map<string, DocumentNode | undefined>();
const printed = new WeakMap<object, string>();

function isParsed(query: unknown): query is DocumentNode {
  return Array.isArray((query as Partial<DocumentNode> | undefined)?.definitions);
}

/** The text of a string, or of an object that stands for one, such as a `TypedDocumentString`. */
function textOf(query: unknown): string | undefined {
  const isText = typeof query !== "function" && !Array.isArray(query) && Object(query).length >= 0;
  // The default `toString` would give "[object Object]".
  return isText && Object(query).toString !== {}.toString ? String(query) : undefined;
}

/** Gives `undefined` for text that does not parse: whether it is valid is the server's to say. */
export function parseDocument(query: QueryDocument): DocumentNode | undefined {
  if (isParsed(query)) return query;
  const text = textOf(query) ?? "";
  if (!parsed.has(text)) {
    if (parsed.size === MAX_CACHED_TEXTS) parsed.delete(parsed.keys().next().value!);
    try {
      parsed.set(text, readDocument(text));
    } catch {
      parsed.set(text, undefined);
    }
  }
  return parsed.get(text);
}

/** What a request says of its document: the text or, if it has none, the id that it is persisted by. */
export function describeDocument(query: QueryDocument): { query: string } | { documentId: string } {
  if (isParsed(query) && !printed.has(query)) printed.set(query, printDocument(query.definitions));
  const text = isParsed(query) ? printed.get(query) : textOf(query);
  // Empty text is the server's to refuse, like any other that is not valid.
  if (text || query === "") return { query: text! };
  const documentId = childOf(query, "documentId") ?? childOf(childOf(query, "__meta__"), "hash");
  if (typeof documentId === "string") return { documentId };
  throw new TypeError("`query` is not GraphQL text, a parsed document or a persisted document.");
}
