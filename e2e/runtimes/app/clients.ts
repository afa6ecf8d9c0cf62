import { runClient } from "@tranche/e2e-support/clients";

Object.assign(globalThis, { runClient });
