import type { Patch } from "../dialects/patch.ts";
import type { Path } from "../result.ts";

/** What the server has said about each label, which is all there is to go on without a plan. */
export function createLabelLog() {
  const failures: Patch[] = [];
  const seen = new Set<string | undefined>();

  return {
    note(patch: Patch): void {
      seen.add(patch.label);
      if (patch.kind === "failed") failures.push(patch);
    },

    findFailure(label: string, path: Path = []): Patch["errors"] | undefined {
      const isOwn = (patch: Patch) =>
        patch.label === label && path.every((key, depth) => patch.path[depth] === key);
      // A label that never came up may lie inside whatever failed.
      return (seen.has(label) ? failures.find(isOwn) : failures[0])?.errors;
    },
  };
}
