import type { ExecuteOptions } from "@tranche/core";
import { useExecution, useResult } from "@tranche/react";

/** There is no client, cache or provider to set up. */
export function useQuery<T>(options: ExecuteOptions<T>) {
  // One request, for as long as the component is mounted.
  const execution = useExecution(options);
  // Suspends until the first result, then follows each.
  // A failure goes to the nearest error boundary.
  return useResult(execution);
}
