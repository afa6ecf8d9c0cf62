import { isIncrementalChunk } from "./chunk.ts";
import { startRequest } from "./handler.ts";
import { send } from "./send.ts";
import type { Entry } from "./transport.ts";

const engine = { isIncrementalChunk, startRequest };

/** An entry point that has the engine from the start. */
export const EAGER: Entry = { peek: () => engine, preload: async () => {}, start: send };
