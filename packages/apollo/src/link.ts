import { ApolloLink, Observable, type Operation } from "@apollo/client/core";
import { type Plan, planDocument } from "@tranche/core";
import {
  type Chunk,
  createApollo3Encoder,
  createHandlerEncoder,
  encodeFinalOnly,
  type Encoder,
  toPlainChunk,
} from "./chunk.ts";
import { withoutTypenames } from "./documents.ts";
import { findHandler } from "./handler.ts";
import type { IncrementalTransportOptions } from "./options.ts";
import { buildRequest } from "./request.ts";
import { send } from "./send.ts";

/** The terminating link: it sends an operation, and emits its merged results at Apollo's pace. */
export function createLink(options: IncrementalTransportOptions): ApolloLink {
  return new ApolloLink(
    (operation) =>
      new Observable<Chunk>((observer) => {
        const plan = planDocument(withoutTypenames(operation.query), operation);
        const encode = chooseEncoder(operation, plan);
        let stop: (() => void) | undefined;

        buildRequest(operation, plan, options, {
          onRequest: (request) =>
            (stop = send(request, { operation, plan, options, encode, observer })),
          onError: (error) => observer.error(error),
        });
        return () => stop?.();
      }),
  );
}

function chooseEncoder(operation: Operation, plan: Plan | undefined): Encoder {
  if (plan?.operationType === "subscription") return toPlainChunk;
  const handler = findHandler(operation);
  if (handler === "none") return createApollo3Encoder(plan?.operationType === "mutation");
  const isIncremental = plan?.isIncremental ?? false;
  if (handler === "ours") return createHandlerEncoder(isIncremental);
  if (!isIncremental) return encodeFinalOnly;
  throw new Error(
    "This link needs its own incrementalHandler for @defer and @stream. Pass both to the client: " +
      "new ApolloClient({ cache, ...createIncrementalTransport(options) }).",
  );
}
