import type { Exchange } from "@urql/core";
import { createExchange } from "./exchange.ts";
import { execute } from "./execute.ts";
import type { OptionsSource } from "./options.ts";

/**
 * Takes the place of `fetchExchange`, and reads `@defer` and `@stream` in all three dialects.
 *
 * @param options - The same for all operations, or a function that is called for each operation.
 */
export function incrementalExchange(options: OptionsSource = {}): Exchange {
  return createExchange(options, () => true, execute);
}
