import { createRelayTransport } from "@tranche/relay";
import * as lazy from "@tranche/relay/lazy";
import { relayDriver } from "./drivers/relay.ts";
import { replay, simulate } from "./src/simulate.ts";

await lazy.preload();

const relay = relayDriver(createRelayTransport);

simulate("Relay", relay, 100);
simulate("Relay, loaded lazily,", relayDriver(lazy.createRelayTransport), 40);

replay("a reader of a page that was left is not joined to the open response", relay, {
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
});

replay("a new connection takes no cursor from another query's page", relay, {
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
});

replay("a page that is left goes on for another reader", relay, {
  list: "cursor",
  dialect: "2022",
  directives: "defer",
  retry: false,
  hooks: false,
  steps: [
    ["loadMore", 220],
    ["mount", 168],
    ["changeVariables", 28],
  ],
});

replay("a refetch that is left goes on for another query", relay, {
  list: "whole",
  dialect: "flat",
  directives: "stream",
  retry: false,
  hooks: false,
  steps: [
    ["mountTitles", 178],
    ["addAndRefetch", 20],
    ["leave", 84],
  ],
});

replay("a refetch that is left goes on for another reader of its query", relay, {
  list: "whole",
  dialect: "id",
  directives: "both",
  retry: false,
  hooks: false,
  steps: [
    ["finish", 0],
    ["mount", 1],
    ["refetch", 0],
    ["leave", 0],
  ],
});

replay("a refetch that is cut is sent again for another query", relay, {
  list: "whole",
  dialect: "2022",
  directives: "both",
  retry: false,
  hooks: false,
  steps: [
    ["mountTitles", 146],
    ["addAndRefetch", 215],
    ["cut", 128],
  ],
});

replay("a list on show stays although its items lack a fragment", relay, {
  list: "whole",
  dialect: "flat",
  directives: "stream",
  retry: false,
  hooks: false,
  steps: [
    ["addBare", 95],
    ["leave", 54],
    ["mount", 33],
  ],
});

replay("an old response adds no edge to a newer one's page", relay, {
  list: "cursor",
  dialect: "2022",
  directives: "both",
  retry: false,
  hooks: false,
  steps: [
    ["step", 14],
    ["poll", 50],
    ["refetch", 216],
    ["addByUpdate", 18],
  ],
});

replay("a short connection takes no edges from another query's page", relay, {
  list: "cursor",
  dialect: "2022",
  directives: "both",
  retry: false,
  hooks: false,
  steps: [
    ["addByUpdate", 150],
    ["mountTitles", 196],
  ],
});

replay("a late fragment does not rebuild a connection from another query's page", relay, {
  list: "cursor",
  dialect: "id",
  directives: "defer",
  retry: false,
  hooks: false,
  steps: [
    ["addByUpdate", 159],
    ["mountTitles", 10],
    ["removeByUpdate", 42],
  ],
});

replay("a refetch takes no cursor from another query's page", relay, {
  list: "cursor",
  dialect: "id",
  directives: "stream",
  retry: false,
  hooks: false,
  steps: [
    ["mountTitles", 90],
    ["refetch", 120],
    ["loadMore", 34],
  ],
});

replay("an item that arrives under an optimistic update keeps its guess", relay, {
  list: "whole",
  dialect: "id",
  directives: "stream",
  retry: false,
  hooks: true,
  steps: [
    ["guess", 42],
    ["step", 172],
    ["event", 140],
  ],
});

replay("a poll wakes the components that wait for its last part", relay, {
  list: "cursor",
  dialect: "2022",
  directives: "both",
  retry: false,
  hooks: true,
  steps: [
    ["cut", 41],
    ["poll", 169],
  ],
});

replay("a second refetch is not lost when its reader leaves", relay, {
  list: "whole",
  dialect: "id",
  directives: "defer",
  retry: false,
  hooks: false,
  steps: [
    ["step", 46],
    ["refetch", 177],
    ["refetch", 224],
    ["mountTitles", 150],
    ["leave", 210],
  ],
});

replay("a removal does not make a repeated first page replace its connection", relay, {
  list: "cursor",
  dialect: "id",
  directives: "stream",
  retry: false,
  hooks: false,
  steps: [
    ["step", 14],
    ["step", 67],
    ["loadMore", 130],
    ["poll", 105],
    ["removeByUpdate", 121],
  ],
});

replay("a fragment that fails after another fetch of its query is fetched again", relay, {
  list: "cursor",
  dialect: "2022",
  directives: "both",
  retry: true,
  hooks: true,
  steps: [
    ["poll", 76],
    ["leave", 35],
    ["cut", 58],
    ["failFragment", 77],
  ],
});

replay("a repeated first page does not keep a page that was cut", relay, {
  list: "cursor",
  dialect: "flat",
  directives: "defer",
  retry: false,
  hooks: false,
  steps: [
    ["loadMore", 222],
    ["cut", 125],
    ["loadMore", 135],
    ["poll", 138],
  ],
});
