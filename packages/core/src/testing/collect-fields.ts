import type { Path } from "../result/result.ts";
import type { FieldSelection, FragmentSelection, Selection } from "./operation.ts";
import type { DeferredFragment } from "./pieces.ts";

/** A selection, and the innermost deferred fragment that it stands in. */
export interface Mention<T extends Selection = Selection> {
  readonly selection: T;
  readonly deferredBy: DeferredFragment | undefined;
}

export type FieldMentions = readonly Mention<FieldSelection>[];

/** The specification's CollectFields: one object's fields by response key, and its `@defer`s. */
export function collectFields(
  mentions: readonly Mention[],
  path: Path,
  matches: (fragment: FragmentSelection) => boolean,
) {
  const fields = new Map<string, Mention<FieldSelection>[]>();
  const fragments: DeferredFragment[] = [];
  /** For each named fragment, the `@defer`s that it has been spread under; `undefined` for none. */
  const spreads = new Map<string, Set<unknown>>();
  const directives = new Map<DeferredFragment | undefined, unknown>();

  function isRepeat({ name, defer }: FragmentSelection, deferredBy: Mention["deferredBy"]) {
    if (name === undefined) return false;
    const seen = spreads.get(name) ?? new Set();
    const directive = defer?.directive ?? directives.get(deferredBy) ?? deferredBy;
    if (seen.has(undefined) || seen.has(directive)) return true;
    spreads.set(name, seen.add(directive));
    return false;
  }

  function collect(selection: Selection, deferredBy: Mention["deferredBy"]): void {
    if (selection.kind === "field") {
      fields.set(selection.key, [...(fields.get(selection.key) ?? []), { selection, deferredBy }]);
      return;
    }
    if (!matches(selection) || isRepeat(selection, deferredBy)) return;
    const { defer, name } = selection;
    if (defer) {
      const { label } = defer;
      const parent = deferredBy;
      deferredBy = { kind: "fragment", label, name, path, parent, children: [], groups: [] };
      fragments.push(deferredBy);
      directives.set(deferredBy, defer.directive);
    }
    for (const inner of selection.selections) collect(inner, deferredBy);
  }

  for (const { selection, deferredBy } of mentions) collect(selection, deferredBy);
  return { fields, fragments };
}

/** The fragments that may bring a field. None may if the query also selects it outside them all. */
export function findDeferrers(mentions: FieldMentions): DeferredFragment[] {
  const all = new Set<DeferredFragment>();
  for (const { deferredBy } of mentions) {
    if (!deferredBy) return [];
    all.add(deferredBy);
  }
  // A fragment is sent after those around it, so it leaves the field to them.
  const isInsideAnother = ({ parent }: DeferredFragment): boolean =>
    parent !== undefined && (all.has(parent) || isInsideAnother(parent));
  return [...all].filter((fragment) => !isInsideAnother(fragment));
}
