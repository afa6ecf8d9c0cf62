import * as main from "@tranche/urql";
import * as lazy from "@tranche/urql/lazy";
import { vi } from "vitest";
import { urqlDriver } from "./drivers/urql.ts";
import { simulate } from "./src/simulate.ts";

// Under "test", Graphcache neither collects garbage nor writes to its storage.
vi.stubEnv("NODE_ENV", "development");

simulate("urql's document cache", urqlDriver(main, false), 100);
simulate("urql's document cache, lazy", urqlDriver(lazy, false), 20);
simulate("Graphcache", urqlDriver(main, true), 100);
simulate("Graphcache, lazy", urqlDriver(lazy, true), 30);
