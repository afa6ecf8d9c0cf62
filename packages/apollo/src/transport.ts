// The part of the transport that every entry point shares, and that the lazy one has up front. It may
// import the engine's types, and nothing else of it.

import { type ApolloClient, ApolloLink, type DocumentNode, Observable } from "@apollo/client/core";
import type { Chunk } from "./chunk.ts";
import { toCacheDocument, toWrittenDocument } from "./documents.ts";
import type * as Engine from "./engine.ts";
import { isIncremental } from "./is-incremental.ts";
import { updateOnceAResponse } from "./mutations.ts";
import type { IncrementalTransportOptions } from "./options.ts";
import { followReplay } from "./replay.ts";
import { buildRequest, operationTypeOf } from "./request.ts";
import type { Job } from "./send.ts";
import {
  closeTicket,
  createPlainTicket,
  createTicketOffice,
  openTicket,
  sentVariables,
  TICKET,
  type Ticket,
} from "./tickets.ts";

/** The type of the installed `ApolloClient`'s `incrementalHandler` option. */
export type IncrementalHandler = ConstructorParameters<typeof ApolloClient>[0] extends {
  incrementalHandler?: infer Handler;
}
  ? NonNullable<Handler>
  : never;

/** The two options of `ApolloClient` that read `@defer` and `@stream`. */
export interface IncrementalTransport {
  /** A terminating link, in place of `HttpLink`. */
  link: ApolloLink;
  /** Apollo Client 4 needs it beside the link. Version 3 has no such option. */
  incrementalHandler: IncrementalHandler;
}

/** How an entry point differs from the others. */
export interface Entry {
  /** The handler's side of the engine, if it has loaded. */
  peek(): Pick<typeof Engine, "isIncrementalChunk" | "startRequest"> | undefined;
  preload: () => Promise<void>;
  /** Gives an operation to the engine, and returns a function that stops it. */
  start(job: Job): () => void;
  /** The link for an operation that does not need the engine, if there is one. */
  bypass?(operation: Job["operation"]): ApolloLink | undefined;
  /** Hears of each operation before any link does. */
  onRequest?(query: DocumentNode): void;
  /** Gives the keys to replace in an operation's context. */
  amendContext?(context: object): object | undefined;
}

interface Request {
  query: DocumentNode;
  variables?: object;
  context?: { queryDeduplication?: boolean; [TICKET]?: Ticket };
}

export function createTransport(
  options: IncrementalTransportOptions,
  entry: Entry,
): IncrementalTransport {
  return { link: createLink(options, entry), incrementalHandler: createHandler(entry) };
}

function createLink(options: IncrementalTransportOptions, entry: Entry): ApolloLink {
  const link: ApolloLink = new ApolloLink((operation, forward) => {
    const { client } = operation;
    if (client) updateOnceAResponse(client);
    const bypass = entry.bypass?.(operation);
    if (bypass) return bypass.request(operation, forward);

    return new Observable<Chunk>((observer) => {
      const given = (operation.getContext() as { [TICKET]?: Ticket })[TICKET];
      // A link may send an operation again while its first attempt is open.
      const ticket = given && given.isOver !== false ? given : createPlainTicket();
      const isRetry = ticket.isOver === true;
      let stop: (() => void) | undefined;
      openTicket(ticket);

      buildRequest(operation, options, {
        onError: (error) => observer.error(error),
        onRequest(request) {
          const facts = { hasHandler: !!given, isRetry, isOnlyLink: client?.link === link };
          stop = entry.start({ operation, request, options, observer, ticket, ...facts });
        },
      });
      return () => {
        stop?.();
        closeTicket(ticket, "left");
      };
    });
  });
  return link;
}

/** Apollo tags its handler interface as internal, and changes it between minor versions. */
function createHandler(entry: Entry): IncrementalHandler {
  const issueTicket = createTicketOffice();

  function prepareRequest(request: Request): Request {
    const { variables = {}, context = {} } = request;
    const query = toWrittenDocument.transformDocument(request.query);
    const ticket =
      isIncremental({ query }) && operationTypeOf(query) === "query"
        ? issueTicket(query, variables, !!context.queryDeduplication)
        : createPlainTicket();
    sentVariables.add(variables);
    entry.onRequest?.(query);
    return {
      ...request,
      query,
      // The variables may now hold their generation, which is for Apollo's key alone.
      ...(ticket.generation > 0 && { variables: { ...variables } }),
      context: {
        ...context,
        ...entry.amendContext?.(context),
        ...followReplay(context, ticket, entry.preload),
        [TICKET]: ticket,
      },
    };
  }

  const handler = {
    [TICKET]: true,
    documentTransform: toCacheDocument,
    prepareRequest,
    isIncrementalResult: (chunk: object) => entry.peek()?.isIncrementalChunk(chunk) ?? false,
    extractErrors: ({ errors }: Chunk) => errors,
    startRequest: (request: Request) => entry.peek()!.startRequest(request),
  };
  return handler as unknown as IncrementalHandler;
}
