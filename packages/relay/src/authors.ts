// Relay's store does not say who writes to it. So the transport notes whose payload Relay is taking.

import type { OperationType } from "@tranche/core";
import type { GraphQLResponse, LogEvent, Variables } from "relay-runtime";
import type { Sink } from "./feed/payloads.ts";

/** One payload, and the operation that it belongs to. */
export interface Author {
  readonly kind: OperationType;
  readonly variables: Variables;
  readonly payload: GraphQLResponse;
  /** Called just before Relay takes the payload, with the `this` that it gave to `log`. */
  readonly onTaken?: (caller: unknown) => void;
}

/** A payload that Relay is taking. `executeId` is set once its log has said so. */
interface Frame {
  readonly author: Author;
  executeId?: number;
}

/** Innermost last: an observer of one payload may commit another. */
const frames: Frame[] = [];
/** Behind a scheduler, Relay takes a payload after `sendAs` has returned. */
const authors = new WeakMap<object, Author>();

const dropFrames = () => void (frames.length = 0);

/** `undefined` during a local edit. */
export const currentAuthor = (): Author | undefined => frames.at(-1)?.author;

/** `prepare` runs first, when the payload counts as being taken already. */
export function sendAs(author: Author, sink: Sink, prepare?: () => void): void {
  const depth = frames.push({ author }) - 1;
  authors.set(author.payload, author);
  try {
    prepare?.();
    sink.next(author.payload);
  } finally {
    frames.length = depth;
  }
}

/** Follows Relay's log, which also tells of payloads that did not come through the transport. */
export function followLog(event: LogEvent, caller: unknown): void {
  const top = frames.at(-1);
  if (event.name === "execute.next.start") {
    const { executeId, response: payload, operation } = event;
    const { node, variables } = operation.request;
    // Code between the network and the Environment may have copied the payload that is being sent.
    const beingSent = top?.executeId === undefined ? top?.author : undefined;
    const kind = node.params.operationKind;
    const author = authors.get(payload) ?? beingSent ?? { kind, variables, payload };
    // Relay logs no end for a payload that makes it throw, and only `sendAs` would notice.
    if (frames.push({ author, executeId }) === 1) void Promise.resolve().then(dropFrames);
    author.onTaken?.(caller);
  } else if (event.name === "execute.next.end" || event.name === "execute.error") {
    if (top?.executeId === event.executeId) frames.pop();
  }
}
