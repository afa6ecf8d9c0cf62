import { executeQuery } from "@tranche/core";
import type { ExecuteOptions, Result } from "@tranche/core";
import { useEffect, useState } from "react";

/** The result so far. New `options` start a new request. */
export function useResult<T>(options: ExecuteOptions<T>) {
  const [result, setResult] = useState<Result<T>>();
  useEffect(() => {
    const { subscribe, getSnapshot, abort } = executeQuery(options);
    const unsubscribe = subscribe(() => setResult(getSnapshot()));
    return () => {
      unsubscribe();
      abort();
    };
  }, [options]);
  return result;
}
