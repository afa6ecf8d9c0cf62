export type { RelayConnectOptions, RelayOperation, RelayTransportOptions } from "./options.ts";
export { createRelayTransport, type RelayTransport } from "./transport.ts";
