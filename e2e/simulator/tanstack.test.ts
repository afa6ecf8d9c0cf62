import { tanstackDriver } from "./drivers/tanstack.ts";
import { replay, simulate } from "./src/simulate.ts";

simulate("TanStack Query", tanstackDriver, 150);

replay("an edit does not cancel a refetch that waits for a mutation", tanstackDriver, {
  list: "whole",
  dialect: "2022",
  directives: "both",
  retry: false,
  hooks: false,
  steps: [
    ["finish", 141],
    ["guess", 116],
    ["refetch", 15],
    ["removeWithList", 203],
  ],
});

replay("a cache that is saved while a poll catches up is stale", tanstackDriver, {
  list: "whole",
  dialect: "id",
  directives: "stream",
  retry: false,
  hooks: false,
  steps: [
    ["finish", 179],
    ["poll", 231],
    ["reloadOnStock", 127],
  ],
});
