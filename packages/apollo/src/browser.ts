// The entry point of browsers and React Native. Only a server writes chunks into a page, so this one
// leaves out their encoder. It exports what `index.ts` does, and shares its types.

import { EAGER } from "./eager.ts";
import type * as Index from "./index.ts";
import { createTransport } from "./transport.ts";

export { isIncremental } from "./is-incremental.ts";

export const createIncrementalTransport: typeof Index.createIncrementalTransport = (options = {}) =>
  createTransport(options, EAGER);
