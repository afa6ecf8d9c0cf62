// Apollo's React streaming integration, which Next.js uses, replays a server's chunks from a stream
// in the operation's context. They pass the handler and no link, so the stream is followed here.

import { now } from "./clock.ts";
import { closeTicket, openTicket, type Ticket } from "./tickets.ts";

const TEE = Symbol.for("apollo.tee.readableStreamController");
const REPLAY = Symbol.for("apollo.read.readableStream");
export const REPLAYED: unique symbol = Symbol.for("tranche.apollo.replayed");

export interface Replayed {
  readonly ticket: Ticket;
  readonly sequence: number;
}

interface Event {
  type: string;
  value?: object;
}

/** If an operation will be replayed, gives the context key that tells its ticket what the stream does. */
export function followReplay(context: object, ticket: Ticket, preload: () => unknown): object {
  const stream = (context as { [REPLAY]?: ReadableStream<Event> })[REPLAY];
  if (!stream) return {};

  function getReader() {
    const reader = stream!.getReader();
    openTicket(ticket);
    return {
      async read() {
        const read = await reader.read();
        const { type, value } = read.value ?? {};
        if (type !== "next") {
          closeTicket(ticket, type === "error" ? "left" : "complete");
          return read;
        }
        if (!("changes" in value!)) return read;
        try {
          await preload();
        } catch {
          // The integration then sends the operation itself, and the link says why if it fails too.
          return { value: { type: "error" } };
        }
        ticket.isAnswered = true;
        return { value: { type, value: { ...value, [REPLAYED]: { ticket, sequence: now() } } } };
      },
      cancel() {
        closeTicket(ticket, "left");
        return reader.cancel();
      },
    };
  }
  return { [REPLAY]: { getReader } };
}

interface Tee {
  enqueue(event: Event): void;
  close(): void;
}

type Encode = (chunk: object) => object;

/** If an operation's chunks will be copied into a page, gives the context key by which only changes are. */
export function encodeForPage(context: object, createEncoder: () => Encode | undefined) {
  const openTee = (context as { [TEE]?: () => Tee })[TEE];

  function openEncodingTee(): Tee {
    const tee = openTee!();
    let encode: Encode | undefined;
    return {
      enqueue(event) {
        encode ??= createEncoder();
        tee.enqueue(event.value && encode ? { ...event, value: encode(event.value) } : event);
      },
      close: () => tee.close(),
    };
  }
  return openTee && { [TEE]: openEncodingTee };
}
