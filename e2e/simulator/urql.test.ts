import * as main from "@tranche/urql";
import * as lazy from "@tranche/urql/lazy";
import { vi } from "vitest";
import { urqlDriver } from "./drivers/urql.ts";
import { replay, simulate } from "./src/simulate.ts";

// Under "test", Graphcache neither collects garbage nor writes to its storage.
vi.stubEnv("NODE_ENV", "development");

simulate("urql's document cache", urqlDriver(main, false), 100);
simulate("urql's document cache, lazy", urqlDriver(lazy, false), 20);
simulate("Graphcache", urqlDriver(main, true), 100);
simulate("Graphcache, lazy", urqlDriver(lazy, true), 30);

replay(
  "an item that an updater removed stays out while the query is sent again",
  urqlDriver(main, true),
  {
    list: "whole",
    dialect: "id",
    directives: "both",
    retry: false,
    hooks: false,
    steps: [
      ["step", 113],
      ["removeByUpdate", 125],
      ["addByUpdate", 14],
    ],
  },
);

replay("an older stream does not undo a newer query's list", urqlDriver(main, true), {
  list: "whole",
  dialect: "flat",
  directives: "stream",
  retry: false,
  hooks: false,
  steps: [
    ["mountNotes", 10],
    ["refetch", 84],
  ],
});

replay(
  "an edge that is added during a refetch stays, and so do the others",
  urqlDriver(main, true),
  {
    list: "cursor",
    dialect: "2022",
    directives: "defer",
    retry: false,
    hooks: false,
    steps: [
      ["refetch", 211],
      ["addByUpdate", 220],
    ],
  },
);

replay(
  "a page that another query holds gets its deferred fields before the next joins it",
  urqlDriver(main, true),
  {
    list: "offset",
    dialect: "id",
    directives: "both",
    retry: false,
    hooks: false,
    steps: [
      ["mountTitles", 12],
      ["reload", 214],
      ["mount", 107],
      ["loadMore", 100],
    ],
  },
);

replay("the next page fails with a page whose fragment has failed", urqlDriver(main, true), {
  list: "offset",
  dialect: "flat",
  directives: "defer",
  retry: false,
  hooks: false,
  steps: [
    ["step", 82],
    ["step", 13],
    ["editNote", 223],
    ["step", 55],
    ["step", 62],
    ["failFragment", 62],
    ["loadMore", 84],
  ],
});

replay(
  "a page joins the one before it while an optimistic update is pending",
  urqlDriver(main, true),
  {
    list: "cursor",
    dialect: "id",
    directives: "defer",
    retry: false,
    hooks: false,
    steps: [
      ["guess", 53],
      ["editTitle", 106],
      ["loadMore", 183],
      ["finish", 134],
    ],
  },
);

replay("a short list stays marked when its query is sent again", urqlDriver(main, true), {
  list: "whole",
  dialect: "id",
  directives: "stream",
  retry: false,
  hooks: false,
  steps: [
    ["guess", 228],
    ["editTitle", 219],
    ["step", 122],
    ["leave", 58],
    ["mount", 147],
    ["leave", 110],
  ],
});
