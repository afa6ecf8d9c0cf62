import Relay, {
  type CacheConfig,
  type GraphQLResponse,
  type LogFunction,
  type Observable,
  type RequestParameters,
  type UploadableMap,
  type Variables,
} from "relay-runtime";
import { execute } from "./execute.ts";
import type { RelayConnectOptions, RelayTransportOptions } from "./options.ts";
import { createDocuments } from "./plan/documents.ts";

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
  /** For the Environment. Only persisted operations need it: it tells what they select. */
  log: LogFunction;
}

/** A Relay network layer that reads `@defer` and `@stream` in all three dialects. */
export function createRelayTransport(
  options: RelayTransportOptions | RelayConnectOptions,
): RelayTransport {
  const documents = createDocuments();

  const fetchFn: RelayTransport["fetchFn"] = (params, variables, cacheConfig, uploadables) =>
    Relay.Observable.create((sink) =>
      execute({ params, variables, cacheConfig }, uploadables, sink, documents, options),
    );

  return {
    fetchFn,
    subscribeFn: (params, variables, cacheConfig) => fetchFn(params, variables, cacheConfig),
    log(event) {
      documents.hear(event);
      options.log?.(event);
    },
  };
}
