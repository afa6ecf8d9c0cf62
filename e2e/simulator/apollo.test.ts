import { createIncrementalTransport } from "@tranche/apollo";
import * as lazy from "@tranche/apollo/lazy";
import { apolloDriver } from "./drivers/apollo.ts";
import { simulate } from "./src/simulate.ts";

// A real `import()` does not obey the simulator's clock.
await lazy.preload();

simulate("Apollo", apolloDriver(createIncrementalTransport), 110);
simulate("Apollo, lazy,", apolloDriver(lazy.createIncrementalTransport), 40);
