import Relay, {
  type CacheConfig,
  type GraphQLResponse,
  type LogFunction,
  type Observable,
  type RequestParameters,
  type UploadableMap,
  type Variables,
} from "relay-runtime";
import { createEngine } from "./engine.ts";
import type { RelayConnectOptions, RelayTransportOptions } from "./options.ts";

/** What a Relay Environment needs to reach a server. */
export interface RelayTransport {
  /** For `Network.create`: sends queries and mutations. */
  fetchFn: (
    params: RequestParameters,
    variables: Variables,
    cacheConfig: CacheConfig,
    uploadables?: UploadableMap | null,
  ) => Observable<GraphQLResponse>;
  /** For `Network.create`: sends subscriptions. */
  subscribeFn: (
    params: RequestParameters,
    variables: Variables,
    cacheConfig: CacheConfig,
  ) => Observable<GraphQLResponse>;
  /** For the Environment, as it is: it leads to the store, and tells what persisted operations select. */
  log: LogFunction;
}

/** A Relay network layer that reads `@defer` and `@stream` in all three dialects. */
export function createRelayTransport(
  options: RelayTransportOptions | RelayConnectOptions,
): RelayTransport {
  const engine = createEngine(options);

  const fetchFn: RelayTransport["fetchFn"] = (params, variables, cacheConfig, uploadables) =>
    Relay.Observable.create((sink) =>
      engine.execute({ params, variables, cacheConfig }, uploadables, sink),
    );

  return {
    fetchFn,
    subscribeFn: (params, variables, cacheConfig) => fetchFn(params, variables, cacheConfig),
    log(event) {
      engine.hear(event, this);
      options.log?.(event);
    },
  };
}
