import type { GraphQLFormattedError } from "../result.ts";
import type { Slot } from "../store/slot.ts";
import type { Tree } from "../store/tree.ts";
import { type Fields, isFields } from "../values.ts";
import type { Conditions } from "./conditions.ts";
import type { Instance } from "./instance.ts";
import type { Defer, FieldUse, Scope, Work } from "../plan/scope.ts";

/** What encloses the place that a search has reached. */
export interface Surroundings {
  readonly parent: Instance | undefined;
  readonly owner: Instance | undefined;
  /** Whether every type condition on the way to this object is known to hold. */
  readonly isCertain: boolean;
}

interface Findings {
  /** Returns `undefined` if that instance is already known. */
  open(
    work: Work,
    defer: Defer | undefined,
    slot: Slot,
    around: Surroundings,
  ): Instance | undefined;
  /** An error has nulled the object that these labels were to be found in. */
  lose(labels: ReadonlySet<string>, errors: readonly GraphQLFormattedError[]): void;
}

/**
 * Finds fragments and streams as the objects that they belong to arrive. It visits each object
 * once, and waits at each place that is still empty, so a patch costs only what it brings.
 */
export function createDiscovery(root: Scope, tree: Tree, conditions: Conditions, found: Findings) {
  const resumed: (() => void)[] = [];
  const resumeAt = (slot: Slot, resume: () => void) => slot.wait(() => resumed.push(resume));

  function visitObject(scope: Scope, object: Fields, slot: Slot, around: Surroundings): void {
    for (const use of scope.fields) {
      if (!use.stream && !use.scope?.isIncremental) continue;
      // If the field implies this mention's conditions, then its arrival will prove them.
      const isCertain = around.isCertain && use.conditions.length === use.field.implies.length;
      visitValue(use, slot.child(use.field.key), { ...around, isCertain }, use.stream);
    }
    for (const branch of scope.branches) {
      if (!branch.scope.isIncremental || conditions.applies(branch, object, slot) === false)
        continue;
      visitObject(branch.scope, object, slot, around);
    }
    for (const defer of scope.defers) {
      const owner = found.open(defer, defer, slot, around);
      if (!owner || !defer.scope.isIncremental) continue;
      visitObject(defer.scope, object, slot, { ...around, parent: owner, owner });
    }
  }

  function visitValue(
    use: Pick<FieldUse, "scope" | "labels">,
    slot: Slot,
    around: Surroundings,
    stream?: Work,
  ): void {
    const value = tree.valueAt(slot);
    if (isFields(value) && use.scope) {
      conditions.learn(value);
      visitObject(use.scope, value, slot, around);
    } else if (Array.isArray(value)) {
      const parent = (stream && found.open(stream, undefined, slot, around)) ?? around.parent;
      if (use.scope?.isIncremental) visitItems(use, slot, { ...around, parent }, 0);
    } else if (value === null && slot.error) found.lose(use.labels, [slot.error]);
    else if (value == null) resumeAt(slot, () => visitValue(use, slot, around, stream));
  }

  function visitItems(
    use: Pick<FieldUse, "scope" | "labels">,
    slot: Slot,
    around: Surroundings,
    from: number,
  ): void {
    const { length } = tree.valueAt(slot) as unknown[];
    for (let index = from; index < length; index++) visitValue(use, slot.child(index), around);
    resumeAt(slot, () => visitItems(use, slot, around, length));
  }

  const outside = { parent: undefined, owner: undefined, isCertain: true };
  if (root.isIncremental) visitValue({ scope: root, labels: new Set() }, tree.root, outside);

  /** Searches all that has arrived since the last call. */
  return (): void => {
    if (resumed.length > 0) for (const resume of resumed.splice(0)) resume();
  };
}
