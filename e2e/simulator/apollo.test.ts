import { createIncrementalTransport } from "@tranche/apollo";
import { apolloDriver } from "./drivers/apollo.ts";
import { simulate } from "./src/simulate.ts";

simulate("Apollo", apolloDriver(createIncrementalTransport), 150);
