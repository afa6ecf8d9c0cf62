import { type Errors, NO_ERRORS, type Patch, readErrors } from "../dialects/patch.ts";
import { createPatchReader } from "../dialects/payload.ts";
import { MalformedError } from "../errors/errors.ts";
import type { Emit } from "../events/transport-event.ts";
import { createResult, type StoredEntry } from "../result/fragment-log.ts";
import type { ResolvedLimits } from "../errors/limits.ts";
import type { Result } from "../result/result.ts";
import { type Fields, isFields } from "../util/values.ts";
import { createErrorList } from "./error-list.ts";
import { createPlacement } from "./placement.ts";
import type { Plan } from "./tracking.ts";
import { createTree } from "./tree.ts";

export type Merger = ReturnType<typeof createMerger>;

/**
 * Stands in the tree for a `data: null` that no error explains, and is shown as `null` until a patch
 * is merged into it. Apollo Router before 1.57 starts that way when every root field is deferred.
 */
const EMPTY_ROOT = {};
const show = (data: unknown): unknown => (data === EMPTY_ROOT ? null : data);

/** Merges the payloads of one result: a query's, a mutation's, or one subscription event's. */
export function createMerger(limits: ResolvedLimits, plan: Plan | undefined, emit: Emit) {
  const tree = createTree();
  const log: StoredEntry[] = [];
  const tracker = plan?.track(tree, log, emit, limits.maxFragments);
  const placement = createPlacement(tree, limits, plan, emit, (patch) =>
    tracker ? tracker.note(patch) : logLabel(patch),
  );
  const loggedLabels = new Set<string | undefined>([undefined]);
  const errors = createErrorList();
  const extensions = new Map<string, unknown>();

  let haveExtensionsChanged = false;
  let isFinished = false;
  let length = log.length;
  let view = { log, length };
  let latest = createResult({ data: undefined, errors: NO_ERRORS, hasNext: true }, view);

  /** Without a plan, what the server says of each label is all that `ready` can go by. */
  function logLabel({ kind, label, path, errors }: Patch): void {
    const hasFailed = kind === "failed" || (kind === "errors" && errors.length > 0);
    if (!hasFailed && loggedLabels.has(label)) return;
    loggedLabels.add(label);
    log.push({ kind: "patch", label, path, errors: hasFailed ? errors : undefined });
  }

  /** Keeps the errors and extensions of a payload or an entry, and returns its errors. */
  function gather(source: Fields): Errors {
    const newErrors = readErrors(source.errors);
    if (newErrors.length > 0) errors.add(newErrors);
    if (isFields(source.extensions)) {
      for (const [key, value] of Object.entries(source.extensions)) {
        haveExtensionsChanged ||= extensions.get(key) !== value;
        extensions.set(key, value);
      }
    }
    return newErrors;
  }

  const readPatches = createPatchReader({ gather, place: placement.place }, limits.maxFragments);

  return {
    takeCopiedEntries: () => tree.takeCopiedEntries(),
    /** The data as it is now. Unlike a snapshot, it forces no copy, and may change in place. */
    peek: (): unknown => show(tree.valueAt(tree.root)),
    isEmpty: (): boolean => tree.valueAt(tree.root) === undefined && errors.all.length === 0,

    apply(payload: Fields): void {
      const { data, path } = payload;
      const ownErrors = gather(payload);
      const hasRootData = !path && data !== undefined;
      if (hasRootData) {
        if (data !== null && !isFields(data)) throw notGraphQL(payload);
        tree.mergeAt([], data ?? (ownErrors.length > 0 ? null : EMPTY_ROOT));
        placement.placeRootErrors(ownErrors);
      }
      readPatches(payload, ownErrors);
      // Errors beside `incremental` go last, or they would make final the nulls that it replaces.
      if (!path && !hasRootData) placement.placeRootErrors(ownErrors);
      tracker?.update();
    },

    /** The last payload has been applied. */
    finish(): void {
      placement.end();
      tracker?.end([...errors.all], false);
      isFinished = true;
    },

    /** The transport failed. */
    cut: (): void => tracker?.end([], true),

    /** The result so far: the same object as last time if nothing has changed. */
    snapshot(hasNext: boolean): Result {
      const data = show(tree.snapshot());
      const haveErrorsChanged = errors.all.length !== latest.errors.length;
      const isSame = data === latest.data && hasNext === latest.hasNext && length === log.length;
      if (!isSame || haveErrorsChanged || haveExtensionsChanged) {
        const fields: Fields = {
          data,
          errors: haveErrorsChanged ? [...errors.all] : latest.errors,
          hasNext,
        };
        if (extensions.size > 0) {
          fields.extensions = haveExtensionsChanged
            ? Object.fromEntries(extensions)
            : latest.extensions;
        }
        haveExtensionsChanged = false;
        length = log.length;
        latest = createResult(fields, (view = { log, length }));
      }
      // Whatever a late plan adds to the log of a finished result still describes that result.
      if (isFinished) view.length = Infinity;
      return latest;
    },
  };
}

export function notGraphQL(payload: unknown): MalformedError {
  return new MalformedError("is not GraphQL", `${JSON.stringify(payload)}`);
}
