import { format } from "node:util";
import { beforeEach, expect, vi } from "vitest";

const warnings: string[] = [];

/** What Relay and React have printed. A test fails if it leaves any untaken. */
export const takeWarnings = (): string[] => warnings.splice(0);

beforeEach(() => {
  for (const level of ["warn", "error"] as const) {
    vi.spyOn(console, level).mockImplementation((...args) => void warnings.push(format(...args)));
  }
  return () => expect(takeWarnings()).toEqual([]);
});
