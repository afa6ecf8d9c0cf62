export { AbortedError, TransportError } from "../errors/transport-error.ts";
