import { createRelayTransport } from "@tranche/relay";
import * as lazy from "@tranche/relay/lazy";
import { relayDriver } from "./drivers/relay.ts";
import { simulate } from "./src/simulate.ts";

await lazy.preload();

simulate("Relay", relayDriver(createRelayTransport), 100);
simulate("Relay, loaded lazily,", relayDriver(lazy.createRelayTransport), 40);
