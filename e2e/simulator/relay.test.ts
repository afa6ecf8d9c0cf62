import { createRelayTransport } from "@tranche/relay";
import * as lazy from "@tranche/relay/lazy";
import { relayDriver } from "./drivers/relay.ts";
import { replay, simulate } from "./src/simulate.ts";

await lazy.preload();

simulate("Relay", relayDriver(createRelayTransport), 100);
simulate("Relay, loaded lazily,", relayDriver(lazy.createRelayTransport), 40);

replay(
  "a reader of a page that was left is not joined to the open response",
  relayDriver(createRelayTransport),
  {
    list: "cursor",
    dialect: "flat",
    directives: "defer",
    retry: false,
    hooks: true,
    steps: [
      ["loadMore", 226],
      ["changeVariables", 209],
      ["mount", 59],
    ],
  },
);

replay(
  "a new connection takes no cursor from another query's page",
  relayDriver(createRelayTransport),
  {
    list: "cursor",
    dialect: "flat",
    directives: "stream",
    retry: false,
    hooks: false,
    steps: [
      ["mountTitles", 8],
      ["changeVariables", 183],
      ["changeVariables", 222],
      ["loadMore", 18],
    ],
  },
);
