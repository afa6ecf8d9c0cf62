// The handler gives each operation a ticket, which goes to the link in its context and comes back
// with each chunk. The tickets of one query also decide which requests Apollo may deduplicate.

import type { DocumentNode } from "@apollo/client/core";
import { canonicalStringify, print } from "@apollo/client/utilities";
import type { ResponseWriter } from "./cache/response-writer.ts";
import type { Listener } from "./send.ts";

export const TICKET: unique symbol = Symbol.for("tranche.apollo.ticket");

/** The requests for one query with the same variables. */
export interface Line {
  /** Those whose response is open, the oldest first. */
  open: Ticket[];
  /** The last that asked for a response of its own. */
  latest?: Ticket;
  /** Lets the transport forget the line. */
  forget(): void;
}

/** One operation, through all the attempts that links make at it. */
export interface Ticket {
  readonly line?: Line;
  /** Apollo deduplicates only requests of the same generation. */
  readonly generation: number;
  /** Without directives, its response would be over by now. */
  isAnswered?: boolean;
  /** It is a page that would leave a hole in the cached list. */
  isDetached?: boolean;
  /** The cache cannot take its response in parts. */
  isWhole?: boolean;
  isOver?: boolean;
  hasFailed?: boolean;
  writer?: ResponseWriter;
  listener?: Listener;
}

/** The variables of each reading that found the cache wanting. Apollo then sends that very object. */
export const cacheMisses = new WeakSet<object>();

/** The variables of each request. Apollo reads the cache with that very object around each result. */
export const sentVariables = new WeakSet<object>();

export const createPlainTicket = (): Ticket => ({ generation: 0 });

/**
 * Apollo takes a request for a duplicate until the earlier response has ended, and so would swallow a
 * refetch. The returned function lets one join an answered response only if the cache was asked first.
 */
export function createTicketOffice() {
  const lines = new Map<string, Line>();

  return (query: DocumentNode, variables: object, isDeduplicated: boolean): Ticket => {
    const key = print(query) + canonicalStringify(variables);
    const line = lines.get(key) ?? { open: [], forget: () => void lines.delete(key) };
    lines.set(key, line);
    const open = isDeduplicated ? line.open.at(-1) : undefined;
    const joins = open && (!open.isAnswered || cacheMisses.has(variables));
    const ticket = { line, generation: open ? open.generation + (joins ? 0 : 1) : 0 };
    if (!joins) line.latest = ticket;
    if (ticket.generation > 0) setGeneration(variables, ticket.generation);
    return ticket;
  };
}

/** Apollo's key for a request has its variables as JSON, which it makes straight after the handler's call. */
function setGeneration(variables: { toJSON?: unknown }, generation: number): void {
  const toJSON = () => (delete variables.toJSON, [{ ...variables }, generation]);
  Reflect.defineProperty(variables, "toJSON", { value: toJSON, configurable: true });
}

export function openTicket(ticket: Ticket): void {
  ticket.isOver = false;
  if (!ticket.line?.open.includes(ticket)) ticket.line?.open.push(ticket);
}

/** How a response ended: as it should, because nobody wanted it any more, or with an error. */
export type Ending = "complete" | "left" | { error: unknown };

export function closeTicket(ticket: Ticket, ending: Ending): void {
  const { line } = ticket;
  if (ticket.isOver) return;
  ticket.isOver = true;
  ticket.writer?.end(ending);
  if (!line) return;
  line.open = line.open.filter((other) => other !== ticket);
  // After a failure the line stays, so that a new request can be known for the retry.
  if (line.open.length === 0 && !line.latest?.hasFailed) line.forget();
}
