export type { IncrementalHandler } from "./handler.ts";
export type { IncrementalTransportOptions } from "./options.ts";
export { createIncrementalTransport, type IncrementalTransport } from "./transport.ts";
