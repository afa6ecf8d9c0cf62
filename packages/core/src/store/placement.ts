import { isPath, type Patch } from "../dialects/patch.ts";
import { ProtocolError } from "../errors.ts";
import type { Emit } from "../events.ts";
import { enforce, type Limits } from "../limits.ts";
import type { GraphQLFormattedError } from "../result.ts";
import { childOf, isFields } from "../values.ts";
import type { Plan } from "./tracking.ts";
import type { Slot } from "./slot.ts";
import type { Tree } from "./tree.ts";

/** No server has this many items in flight, so there is no point in waiting for them. */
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

  function markErrors(errors: readonly GraphQLFormattedError[]): void {
    for (const error of errors) {
      const path = isPath(error.path) ? error.path.slice(0, limits.maxDepth) : [];
      let slot: Slot | undefined = tree.root.descendant(path);
      for (; slot; slot = slot.parent) slot.error ??= error;
    }
  }

  /** Applies a patch, or returns the position that stands in its way. */
  function tryPatch(patch: Patch): Slot | undefined {
    const { kind, path, value } = patch;
    let target = tree.valueAt(tree.root);
    for (let depth = 0; ; depth++) {
      if (target == null) return tree.root.descendant(path.slice(0, depth));
      const key = path[depth];
      if (key === undefined) break;
      if (!(typeof key === "number" ? Array.isArray(target) : isFields(target)))
        throw misfit(patch);
      target = childOf(target, key);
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

  function tryItems(patch: Patch, list: unknown[]): Slot | undefined {
    const { path, value, announcement } = patch;
    let from = patch.index!;
    // Counting per announcement, not appending, merges a list that overlapping fragments stream twice.
    if (announcement) from += tree.root.descendant(path).initialLength ??= list.length;
    if (!Array.isArray(value) || from - list.length > MAX_GAP) throw misfit(patch);
    if (from > list.length) return tree.root.descendant(path).child(from - 1);
    tree.mergeAt(path, value, from);
    return placed(patch);
  }

  function placed(patch: Patch): undefined {
    // Only now: marked earlier, an error in the patch would pin the placeholder that it replaces.
    markErrors(patch.errors);
    onPlaced(patch);
  }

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
    if (patch.value !== undefined) emit?.({ type, label: patch.label, path: positionOf(patch) });
  }

  /** Whether a position is missing because of a null, an error there, or a failure around it. */
  function isExplained(obstacle: Slot): boolean {
    const list = obstacle.parent && tree.valueAt(obstacle.parent);
    const firstMissing = Array.isArray(list) ? obstacle.parent!.child(list.length) : obstacle;
    let slot: Slot | undefined = obstacle;
    while (slot && !slot.hasFailure) slot = slot.parent;
    return Boolean(slot ?? firstMissing.error) || tree.valueAt(obstacle) === null;
  }

  return {
    markErrors,

    place(patch: Patch): void {
      enforce("maxDepth", limits.maxDepth, patch.path.length);
      place(patch);
      tree.runWaiters();
    },

    /** Drops what is still held. That is a failure, unless the response itself says why. */
    end(): void {
      for (const [patch, obstacle] of held) {
        if (patch.value === undefined || isExplained(obstacle)) drop(patch);
        else throw new ProtocolError("sent a patch but never its parent", positionOf(patch));
      }
    },
  };
}

/** Decides whether a flat patch that ends in an index is an item, or a fragment on one. */
function resolveEntry(patch: Patch, list: unknown[], plan: Plan | undefined): Patch {
  const { value, index, label } = patch;
  const occupant = list[index!];
  const path = positionOf(patch);
  const isFragment =
    (label !== undefined && plan?.isDeferLabel?.(label)) ||
    (value == null ? isFields(occupant) : isFields(value) && occupant !== undefined);
  if (isFragment) return { ...patch, kind: value == null ? "failed" : "data", path };
  return { ...patch, kind: value === undefined ? "failed" : "items", value: [value] };
}

function positionOf({ path, index, announcement }: Patch) {
  return index === undefined || announcement ? path : [...path, index];
}

function misfit(patch: Patch): ProtocolError {
  return new ProtocolError("sent a patch that does not fit the data at", positionOf(patch));
}
