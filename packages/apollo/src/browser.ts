// The entry point of browsers and React Native. Only a server writes chunks into a page, so this one
// leaves out their encoder. It exports what `index.ts` does, and shares its types.

import { createHandler } from "./handler.ts";
import { createLink } from "./link.ts";
import type * as Index from "./index.ts";

export const createIncrementalTransport: typeof Index.createIncrementalTransport = (
  options = {},
) => ({ link: createLink(options), incrementalHandler: createHandler() });
