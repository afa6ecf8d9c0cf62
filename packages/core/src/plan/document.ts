import { type DocumentNode, parse, print } from "@0no-co/graphql.web";

/** A parsed document, from any version of `graphql` or any `gql` tag. */
export interface ParsedDocument {
  readonly kind: "Document";
  readonly definitions: readonly unknown[];
}

/** What `TypedDocumentNode`, `TypedDocumentString` and gql.tada carry their types in. */
export interface DocumentTypes<TData, TVariables> {
  __apiType?: ((variables: TVariables) => TData) | undefined;
}

/** A query as text or parsed, with its types if it has any. */
export type QueryDocument<TData = unknown, TVariables = never> =
  | string
  | ((ParsedDocument | { toString(): string; readonly length: number }) &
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
  const text = query.toString();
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
  if (!isParsed(query)) return query.toString();
  if (!printed.has(query)) printed.set(query, print(query as DocumentNode));
  return printed.get(query)!;
}
