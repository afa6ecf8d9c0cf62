import type { OperationResult } from "@urql/core";
import { createLedger, type Ledger } from "./ledger.ts";
import { mapSlots, shapeOf } from "./shape.ts";

/**
 * Graphcache gets a deferred mutation's result when that is whole. This keeps it from undoing the
 * values that others have written since its first part.
 */
export function createOpenMutations() {
  const ledgers = new Map<unknown, Ledger>();
  const idOf = ({ operation }: OperationResult) => operation.context._instance;

  return {
    open(part: OperationResult): void {
      if (!ledgers.has(idOf(part))) ledgers.set(idOf(part), createLedger());
    },

    /** Takes each result on its way to the cache, and returns what to write. */
    pass(result: OperationResult): OperationResult {
      const own = ledgers.get(idOf(result));
      ledgers.delete(idOf(result));
      let passed = result;
      if (own?.entries.size) {
        const data = mapSlots(result.data, shapeOf(result.operation), (value, slot, field) => {
          const newer = own.conflictWith(value, slot, field)?.value;
          return newer === undefined ? value : newer;
        });
        passed = { ...result, data };
      }
      for (const ledger of ledgers.values()) ledger.recordResult(passed);
      return passed;
    },
  };
}
