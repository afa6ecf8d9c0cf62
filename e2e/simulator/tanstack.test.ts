import { tanstackDriver } from "./drivers/tanstack.ts";
import { simulate } from "./src/simulate.ts";

simulate("TanStack Query", tanstackDriver, 150);
