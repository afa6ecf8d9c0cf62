import { NO_ERRORS, readErrors } from "../dialects/patch.ts";
import { createPatchReader } from "../dialects/payload.ts";
import { FragmentError, MalformedError, type TransportError } from "../errors.ts";
import type { Emit } from "../events.ts";
import type { Limits } from "../limits.ts";
import type { GraphQLFormattedError, Path, Result } from "../result.ts";
import { type Fields, isFields } from "../values.ts";
import { createLabelLog } from "./label-log.ts";
import { createPlacement } from "./placement.ts";
import type { Plan } from "./tracking.ts";
import { createTree } from "./tree.ts";

export type Merger = ReturnType<typeof createMerger>;

const NONE = Object.freeze([]);
const noFragments = () => NONE;

/** Merges the payloads of one result: a query's, a mutation's, or one subscription event's. */
export function createMerger(limits: Limits, plan: Plan | undefined, emit: Emit) {
  const tree = createTree();
  const tracker = plan?.track(tree, emit);
  const labels = createLabelLog();
  const placement = createPlacement(tree, limits, plan, emit, (patch) =>
    (tracker ?? labels).note(patch),
  );
  const errors = new Map<string, GraphQLFormattedError>();
  const extensions = new Map<string, unknown>();

  let haveExtensionsChanged = false;
  let readFragments: () => Result["fragments"] = noFragments;
  let latest = createResult({ data: undefined, errors: NO_ERRORS, hasNext: true }, noFragments);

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
    tracker,
    takeCopiedEntries: () => tree.takeCopiedEntries(),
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
    },

    /** The transport failed. */
    cut(): void {
      tracker?.end([], true);
    },

    /** Without a plan, and at the end: why a label's data is missing, as far as the server said. */
    findFailure(label: string, path: Path | undefined): FragmentError | undefined {
      const why = tree.valueAt(tree.root) ? labels.findFailure(label, path) : [...errors.values()];
      return why && new FragmentError(label, path, why);
    },

    /** The result so far: the same object as last time if nothing has changed. */
    snapshot(hasNext: boolean): Result {
      const data = tree.snapshot();
      const frozen = tracker?.freeze() ?? noFragments;
      const haveErrorsChanged = errors.size !== latest.errors.length;
      const isSame = data === latest.data && hasNext === latest.hasNext && frozen === readFragments;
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
      return (latest = createResult(fields, (readFragments = frozen)));
    },
  };
}

function createResult(fields: Fields, readFragments: () => Result["fragments"]): Result {
  return Object.defineProperty(fields, "fragments", { get: readFragments }) as unknown as Result;
}

/** A copy of a result that shows why no more will come. */
export function withError(result: Result, error: TransportError): Result {
  return createResult({ ...result, error }, () => result.fragments);
}

export function notGraphQL(payload: unknown): MalformedError {
  return new MalformedError("is not GraphQL", `${JSON.stringify(payload)}`);
}
