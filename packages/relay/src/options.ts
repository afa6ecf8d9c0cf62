import type {
  Connect,
  ConnectionOptions,
  FragmentError,
  ReadOptions,
  RequestOptions,
  TransportError,
} from "@tranche/core";
import type { CacheConfig, LogFunction, RequestParameters, Variables } from "relay-runtime";

/** One request, as Relay hands it to its network layer. */
export interface RelayOperation {
  readonly params: RequestParameters;
  readonly variables: Variables;
  readonly cacheConfig: CacheConfig;
}

/** The options of `createRelayTransport`. */
export interface RelayTransportOptions extends RequestOptions, ReadOptions, ConnectionOptions {
  /**
   * Builds a request's parameters, for HTTP and `connect` alike. By default they are `operationName`, `variables`, and either
   * `query` or, for a persisted operation, `documentId`.
   */
  body?: (operation: RelayOperation) => Readonly<Record<string, unknown>>;
  /** Hears of each transport failure. After the first payload, no error boundary does. */
  onError?: (error: TransportError, operation: RelayOperation) => void;
  /** Hears of each fragment or stream that the server failed, which Relay has no way to show. */
  onFragmentError?: (error: FragmentError, operation: RelayOperation) => void;
  /** Your own Environment logger, which the transport's `log` calls with every event. */
  log?: LogFunction;
  /**
   * Default true: long streamed lists are written to the store in bulk. Turn it off if you record
   * the network's payloads to replay them elsewhere, since bulk writes do not serialize.
   */
  bulk?: boolean;
}

/** The options of `createRelayTransport` when `connect` may stand in for `url`. */
export interface RelayConnectOptions extends Omit<RelayTransportOptions, "url"> {
  /** For the operations that `connect` leaves to HTTP, and for uploads. */
  url?: RequestOptions["url"] | undefined;
  connect: Connect;
}

export type Options = RelayTransportOptions | RelayConnectOptions;
