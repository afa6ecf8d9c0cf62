import { createIncrementalTransport } from "@tranche/apollo";
import * as lazy from "@tranche/apollo/lazy";
import { apolloDriver } from "./drivers/apollo.ts";
import { replay, simulate } from "./src/simulate.ts";

// A real `import()` does not obey the simulator's clock.
await lazy.preload();

const driver = apolloDriver(createIncrementalTransport);

simulate("Apollo", driver, 110);
simulate("Apollo, lazy,", apolloDriver(lazy.createIncrementalTransport), 40);

replay("a list that is evicted while a further page streams is fetched again", driver, {
  list: "cursor",
  dialect: "2022",
  directives: "stream",
  retry: false,
  hooks: false,
  steps: [
    ["finish", 0],
    ["loadMore", 122],
    ["evict", 33],
  ],
});

replay("a restore does not cost a failed watcher its rows", driver, {
  list: "cursor",
  dialect: "flat",
  directives: "both",
  retry: false,
  hooks: false,
  steps: [
    ["failFragment", 145],
    ["restore", 232],
    ["loadMore", 234],
  ],
});

replay("a page does not follow rows that were evicted", driver, {
  list: "cursor",
  dialect: "2022",
  directives: "defer",
  retry: false,
  hooks: false,
  steps: [
    ["loadMore", 97],
    ["finish", 78],
    ["evict", 130],
    ["loadMore", 99],
  ],
});

replay("a failed list does not cost another list its pages", driver, {
  list: "offset",
  dialect: "2022",
  directives: "both",
  retry: false,
  hooks: false,
  steps: [
    ["loadMore", 1],
    ["cut", 95],
    ["mount", 120],
  ],
});
