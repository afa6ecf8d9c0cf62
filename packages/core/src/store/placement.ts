import type { Errors, Patch } from "../dialects/patch.ts";
import { ProtocolError } from "../errors/errors.ts";
import type { Emit } from "../events/transport-event.ts";
import { enforce, type Limits } from "../errors/limits.ts";
import { childOf, isFields } from "../util/values.ts";
import { markError } from "./error-marks.ts";
import { positionOf, resolveEntry, resolveField } from "./resolve-patch.ts";
import { hasFailureAround, type Slot } from "./slot.ts";
import type { Plan } from "./tracking.ts";
import type { Tree } from "./tree.ts";

/** Items this far past the end of their list are refused: no server has so many in flight. */
const MAX_GAP = 1e7;

/** Puts each patch where it belongs, and holds it for as long as that place does not exist. */
export function createPlacement(
  tree: Tree,
  limits: Limits,
  plan: Plan | undefined,
  emit: Emit,
  onPlaced: (patch: Patch) => void,
) {
  /** Each held patch, and the position that it is waiting for. */
  const held = new Map<Patch, Slot>();
  /** The server patches single fields, though no plan said that it would. */
  let sendsFields = false;

  /** Applies a patch, or returns the position that stands in its way. */
  function tryPatch(patch: Patch): Slot | undefined {
    const { kind, path, value } = patch;
    let target = tree.valueAt(tree.root);
    for (let depth = 0; ; depth++) {
      if (target == null) return tree.root.descendant(path.slice(0, depth));
      const key = path[depth];
      if (key === undefined) break;
      const isIndex = typeof key === "number";
      if (!(isIndex ? Array.isArray(target) : isFields(target))) throw misfit(patch);
      target = childOf(target, key);
      if (isIndex || depth < path.length - 1 || isFields(target)) continue;
      const fieldPatch = asFieldPatch(patch, key, target);
      if (fieldPatch) return tryPatch(fieldPatch);
    }

    if (kind === "items" || kind === "entry") {
      if (!Array.isArray(target)) throw misfit(patch);
      return kind === "items"
        ? tryItems(patch, target)
        : tryPatch(resolveEntry(patch, target, plan));
    }
    if (kind === "data") {
      if (!isFields(target) || !isFields(value)) throw misfit(patch);
      tree.mergeAt(path, value);
    }
    if (kind === "failed") tree.root.descendant(path).hasFailure = true;
    return placed(patch);
  }

  /** For a patch whose path ends in a field that holds no object: the patch to apply in its place. */
  function asFieldPatch(patch: Patch, key: string, occupant: unknown): Patch | undefined {
    if (occupant === null && tree.root.descendant(patch.path).error) return undefined;
    const isExpected = plan ? plan.isDeferredField?.(key) : occupant === null;
    return resolveField(patch, key, occupant, isExpected || sendsFields);
  }

  /** From now on, a patch for an empty field is its value. That goes for the held ones too. */
  function expectFields(): void {
    if (!sendsFields) held.forEach(tree.wake);
    sendsFields = true;
  }

  function tryItems(patch: Patch, list: unknown[]): Slot | undefined {
    const { path, value, announcement } = patch;
    let from = patch.index!;
    // Overlapping fragments may stream one list under two ids, so each id counts from the initial items.
    if (announcement) from += tree.root.descendant(path).initialLength ??= list.length;
    if (!Array.isArray(value) || from - list.length > MAX_GAP) throw misfit(patch);
    if (from > list.length) return tree.root.descendant(path).child(from - 1);
    tree.mergeAt(path, value, from);
    return placed(patch);
  }

  function placed(patch: Patch): undefined {
    // Not before the merge: an error makes a null final, and this patch may be replacing that null.
    for (const error of patch.errors) {
      // Yoga reports a failed fragment as data, if some of its fields are another fragment's too.
      if (markError(tree, error)) tree.root.descendant(patch.path).hasFailure = true;
    }
    onPlaced(patch);
  }

  /** Takes errors that belong to no patch. One without a path explains whatever goes missing. */
  function placeRootErrors(errors: Errors): void {
    for (const error of errors) {
      markError(tree, error);
      tree.root.hasFailure ||= !error.path;
    }
    tree.runWaiters();
  }

  /** Applies a patch, or drops it if an error has nulled its place, or holds it. */
  function place(patch: Patch): void {
    const obstacle = tryPatch(patch);
    if (!obstacle) held.delete(patch);
    else if (obstacle.error && tree.valueAt(obstacle) === null) drop(patch);
    else {
      if (!held.has(patch)) {
        enforce("maxHeldPatches", limits.maxHeldPatches, held.size + 1);
        report("patch.held", patch);
      }
      held.set(patch, obstacle);
      obstacle.wait(() => place(patch));
    }
  }

  function drop(patch: Patch): void {
    held.delete(patch);
    report("patch.dropped", patch);
  }

  function report(type: "patch.held" | "patch.dropped", patch: Patch): void {
    if (hasData(patch)) emit?.({ type, label: patch.label, path: positionOf(patch) });
  }

  /** Whether a position is missing because of a null, an error there, or a failure around it. */
  function isExplained(obstacle: Slot): boolean {
    const list = obstacle.parent && tree.valueAt(obstacle.parent);
    const firstMissing = Array.isArray(list) ? obstacle.parent!.child(list.length) : obstacle;
    // A failure explains nothing to the user unless the result has an error to show for it.
    return (
      Boolean((hasFailureAround(obstacle) ? tree.root : firstMissing).error) ||
      tree.valueAt(obstacle) === null
    );
  }

  return {
    placeRootErrors,

    place: (patch: Patch): void => {
      const { kind, path, value } = patch;
      enforce("maxDepth", limits.maxDepth, path.length);
      // A fragment's data is always an object, so anything else is the value of a field.
      if (
        kind === "data" &&
        !isFields(value) &&
        !plan?.isDeferredField?.(`${path[path.length - 1]}`)
      ) {
        expectFields();
      }
      if (kind === "errors") {
        placeRootErrors(patch.errors);
        onPlaced(patch);
      } else place(patch);
      tree.runWaiters();
    },

    /** Drops what is still held. That is a failure, unless the response itself says why. */
    end(): void {
      for (const [{ value }, obstacle] of plan ? [] : held) {
        // With no plan, a patch whose object never came was a field's value, unless it is empty.
        const isValue = value === null || Object.keys(value ?? {}).length > 0;
        if (isValue && !isExplained(obstacle)) expectFields();
      }
      tree.runWaiters();
      for (const [patch, obstacle] of held) {
        if (!hasData(patch) || isExplained(obstacle)) drop(patch);
        else throw new ProtocolError("sent a patch but never its parent", positionOf(patch));
      }
    },
  };
}

function hasData({ kind, value }: Patch): boolean {
  return kind !== "failed" && value !== undefined;
}

function misfit(patch: Patch): ProtocolError {
  return new ProtocolError("sent a patch that does not fit the data at", positionOf(patch));
}
