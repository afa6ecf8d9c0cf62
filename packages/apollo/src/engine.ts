// What the lazy entry point loads late.

export { isIncrementalChunk } from "./chunk.ts";
export { startRequest } from "./handler.ts";
export { send } from "./send.ts";
export { createChunkEncoder } from "./server-rendering.ts";
