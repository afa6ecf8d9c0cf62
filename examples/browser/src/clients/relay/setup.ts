import { createRelayTransport } from "@tranche/relay";
import type { RelayTransportOptions } from "@tranche/relay";
import { Environment, Network } from "relay-runtime";

/** Pass `onError`: after the first payload, no boundary hears. */
export function createEnvironment(options: RelayTransportOptions) {
  const { fetchFn, subscribeFn, log } = createRelayTransport(options);
  return new Environment({
    network: Network.create(fetchFn, subscribeFn),
    log,
  });
}
