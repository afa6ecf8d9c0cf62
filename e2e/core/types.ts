// Checked by `tsc`, never run: what the public types promise, and what they refuse.
import type { IncomingMessage } from "node:http";
import type { TypedDocumentNode } from "@graphql-typed-document-node/core";
import { executeQuery, isComplete, isTransportError, readResults } from "@tranche/core";
import { type Part, readParts, streamParts } from "@tranche/core/multipart";
import { xhrFetch } from "@tranche/core/xhr";
import { parse } from "graphql";

type Data = { user: { name: string; posts: { title: string }[] } };
declare const query: TypedDocumentNode<Data, { id: string }>;
declare const typedText: InstanceType<StringConstructor> & {
  __apiType?: (variables: { id?: string }) => Data;
};
declare const message: IncomingMessage;
const url = "/graphql";

const execution = executeQuery({ url, query, variables: { id: "1" }, fetch: xhrFetch });
executeQuery({ url, query: parse("{ a }"), fetch });
executeQuery({ url, query: "{ a }", variables: { any: 1 } });
(await executeQuery({ url, query: typedText }).final()).data?.user?.name satisfies
  | string
  | undefined;
// @ts-expect-error A required variable is missing.
executeQuery({ url, query });
// @ts-expect-error A variable has the wrong type.
executeQuery({ url, query, variables: { id: 1 } });

for await (const result of execution) {
  result.data?.user?.posts?.[0]?.title satisfies string | undefined;
  // @ts-expect-error A field may be deferred.
  if (result.hasNext) result.data?.user.name satisfies string | undefined;
  // @ts-expect-error The query has no such field.
  result.data?.nothing satisfies unknown;
}

const final = await execution.final();
final.hasNext satisfies false;
if (isComplete(final)) final.data satisfies Data;
// @ts-expect-error With errors, a fragment may have failed.
else final.data satisfies Data;

await readResults<Data>(fetch(url))
  .final()
  .catch((error: unknown) => {
    if (isTransportError(error) && error.code === "HTTP") error.status satisfies number;
  });

(await fetch(url).then(readParts)) satisfies Response | AsyncIterable<Part<unknown>>;
(await readParts<Data>(await fetch(url), { multiple: true })) satisfies
  | Response
  | AsyncIterable<Part<Data>[]>;
(await readParts(message)) satisfies IncomingMessage | AsyncIterable<Part<object, Buffer>>;
for await (const part of streamParts(message)) streamParts(part);
