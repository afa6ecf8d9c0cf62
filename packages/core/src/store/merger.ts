import { NO_ERRORS, type Patch, readErrors } from "../dialects/patch.ts";
import { createPatchReader } from "../dialects/payload.ts";
import { MalformedError } from "../errors.ts";
import type { Emit } from "../events.ts";
import { createResult, type LogEntry } from "../fragment-log.ts";
import type { Limits } from "../limits.ts";
import type { GraphQLFormattedError, Result } from "../result.ts";
import { type Fields, isFields } from "../values.ts";
import { createPlacement } from "./placement.ts";
import type { Plan } from "./tracking.ts";
import { createTree } from "./tree.ts";

export type Merger = ReturnType<typeof createMerger>;

/** Merges the payloads of one result: a query's, a mutation's, or one subscription event's. */
export function createMerger(limits: Limits, plan: Plan | undefined, emit: Emit) {
  const tree = createTree();
  const log: LogEntry[] = [];
  const tracker = plan?.track(tree, log, emit);
  const placement = createPlacement(tree, limits, plan, emit, (patch) =>
    tracker ? tracker.note(patch) : logLabel(patch),
  );
  const loggedLabels = new Set<string | undefined>([undefined]);
  const errors = new Map<string, GraphQLFormattedError>();
  const extensions = new Map<string, unknown>();

  let haveExtensionsChanged = false;
  let isFinished = false;
  let length = log.length;
  let latest = createResult({ data: undefined, errors: NO_ERRORS, hasNext: true }, { log, length });

  /** Without a plan, what the server says of each label is all that `ready` can go by. */
  function logLabel({ kind, label, path, errors }: Patch): void {
    const hasFailed = kind === "failed";
    if (!hasFailed && loggedLabels.has(label)) return;
    loggedLabels.add(label);
    log.push({ kind: "patch", label, path, errors: hasFailed ? errors : undefined });
  }

  function gather(newErrors: readonly GraphQLFormattedError[], newExtensions: unknown): void {
    for (const error of newErrors) {
      // A field's error comes again with each fragment that selects it, at that one's location.
      const key = JSON.stringify(
        error.path ? [error.message, error.path, error.extensions?.code] : error,
      );
      if (!errors.has(key)) errors.set(key, error);
    }
    if (!isFields(newExtensions)) return;
    for (const [key, value] of Object.entries(newExtensions)) {
      haveExtensionsChanged ||= extensions.get(key) !== value;
      extensions.set(key, value);
    }
  }

  const readPatches = createPatchReader((patch, patchExtensions) => {
    gather(patch.errors, patchExtensions);

    placement.place(patch);
  });

  return {
    takeCopiedEntries: () => tree.takeCopiedEntries(),
    /** The data as it is now. Unlike a snapshot, it forces no copy, and may change in place. */
    peek: (): unknown => tree.valueAt(tree.root),
    isEmpty: (): boolean => tree.valueAt(tree.root) === undefined && errors.size === 0,

    apply(payload: Fields): void {
      const { data, path } = payload;
      const rootErrors = path ? NO_ERRORS : readErrors(payload.errors);
      gather(rootErrors, payload.extensions);
      if (!path && data !== undefined) {
        if (data !== null && !isFields(data)) throw notGraphQL(payload);
        tree.mergeAt([], data);
      }
      placement.markErrors(rootErrors);
      // An error of the request as a whole explains whatever else goes missing.
      if (rootErrors.some((error) => !error.path)) tree.root.hasFailure = true;
      tree.runWaiters();
      readPatches(payload);
      tracker?.update();
    },

    /** The last payload has been applied. */
    finish(): void {
      placement.end();
      tracker?.end([...errors.values()], false);
      isFinished = true;
    },

    /** The transport failed. */
    cut(): void {
      tracker?.end([], true);
    },

    /** The result so far: the same object as last time if nothing has changed. */
    snapshot(hasNext: boolean): Result {
      const data = tree.snapshot();
      const haveErrorsChanged = errors.size !== latest.errors.length;
      const isSame = data === latest.data && hasNext === latest.hasNext && length === log.length;
      if (isSame && !haveErrorsChanged && !haveExtensionsChanged) return latest;

      const fields: Fields = {
        data,
        errors: haveErrorsChanged ? [...errors.values()] : latest.errors,
        hasNext,
      };
      if (extensions.size > 0) {
        fields.extensions = haveExtensionsChanged
          ? Object.fromEntries(extensions)
          : latest.extensions;
      }
      haveExtensionsChanged = false;
      length = log.length;
      // Whatever a late plan adds to the log of a finished result still describes that result.
      return (latest = createResult(fields, { log, length: isFinished ? Infinity : length }));
    },
  };
}

export function notGraphQL(payload: unknown): MalformedError {
  return new MalformedError("is not GraphQL", `${JSON.stringify(payload)}`);
}
