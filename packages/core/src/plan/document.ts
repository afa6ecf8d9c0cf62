import { type DocumentNode, parse, print } from "@0no-co/graphql.web";
import { childOf } from "../values.ts";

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

/** A query as text or parsed, with its types if it has any. */
export type QueryDocument<TData = unknown, TVariables = never> =
  | string
  | ((ParsedDocument | PersistedDocument | { toString(): string; readonly length: number }) &
      DocumentTypes<TData, TVariables>);

/** Queries built from user input would otherwise fill the cache without end. */
const MAX_CACHED_TEXTS = 256;

const parsed = new Map<string, DocumentNode | undefined>();
const printed = new WeakMap<object, string>();

function isParsed(query: QueryDocument): query is ParsedDocument {
  return typeof query === "object" && "definitions" in query;
}

/** Gives `undefined` for text that does not parse: whether it is valid is the server's to say. */
export function parseDocument(query: QueryDocument): DocumentNode | undefined {
  if (isParsed(query)) return query as DocumentNode;
  const text = String(query as string);
  if (!parsed.has(text)) {
    if (parsed.size === MAX_CACHED_TEXTS) parsed.delete(parsed.keys().next().value!);
    try {
      parsed.set(text, parse(text, { noLocation: true }));
    } catch {
      parsed.set(text, undefined);
    }
  }
  return parsed.get(text);
}

export function printDocument(query: QueryDocument): string {
  if (!isParsed(query)) return String(query as string);
  if (!printed.has(query)) printed.set(query, print(query as DocumentNode));
  return printed.get(query)!;
}

/** What a request says of its document: the text or, if it has none, the id that it is persisted by. */
export function describeDocument(query: QueryDocument): { query: string } | { documentId: string } {
  const documentId = childOf(query, "documentId") ?? childOf(childOf(query, "__meta__"), "hash");
  const hasText = isParsed(query)
    ? query.definitions.length > 0
    : typeof Object(query).length === "number" && !Array.isArray(query);
  if (hasText) return { query: printDocument(query) };
  if (typeof documentId === "string") return { documentId };
  throw new TypeError("`query` is not GraphQL text, a parsed document or a persisted document.");
}
