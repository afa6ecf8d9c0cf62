import { cut, encode, frame } from "../harness/wire.ts";

/** How payloads are cut into chunks. Either way, one chunk arrives each turn of the event loop. */
export interface Delivery {
  title: string;
  toChunks: (payloads: readonly string[]) => Uint8Array[];
}

/** A server that flushes each payload, and a client that keeps up with it. */
export const ONE_A_TURN: Delivery = {
  title: "one a turn",
  toChunks: (payloads) => frame(payloads).map(encode),
};

/** A server that is ahead of the network. */
export const IN_CHUNKS: Delivery = {
  title: "16 KiB a turn",
  toChunks: (payloads) => cut(frame(payloads).join("")),
};

export const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));
