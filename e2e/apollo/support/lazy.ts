// The lazy entry point with its engine loaded, since tests that send payloads by hand wait only a turn.

import { preload } from "@tranche/apollo/lazy";

export * from "@tranche/apollo/lazy";

await preload();
