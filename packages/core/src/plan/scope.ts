// A query's selections with its variables applied and its fragments inlined.

/** What one selection set asks of one object. */
export interface Scope {
  readonly fields: FieldUse[];
  readonly branches: Branch[];
  readonly defers: Defer[];
  /** Whether a fragment or stream lies anywhere within. Only such scopes are searched for them. */
  isIncremental: boolean;
}

/** One field of one scope. */
export interface FieldUse {
  readonly field: Field;
  readonly scope: Scope | undefined;
  readonly stream: Work | undefined;
  /** The type conditions that govern it on its object. */
  readonly conditions: readonly string[];
  /** The labels that lie within. */
  readonly labels: Set<string>;
}

/** One response key at one position, over all its mentions. */
export interface Field {
  readonly key: string;
  /** The fragments that select it, with `undefined` for the query outside any. */
  readonly owners: Set<Defer | undefined>;
  /** The type conditions that govern every mention, and so must hold wherever the field ran. */
  implies: readonly string[];
  readonly children: Map<string, Field>;
}

/** Selections under a type condition. Without the schema, only the data tells if it applies. */
export interface Branch {
  readonly type: string;
  readonly scope: Scope;
  /** The fields of its object, whoever selects them. */
  readonly siblings: ReadonlyMap<string, Field>;
}

/** A `@defer` or `@stream` that is in effect. */
export interface Work {
  readonly label: string | undefined;
  /** Its own label and those within it, all of which may have more to come while it is pending. */
  readonly labels: Set<string>;
}

export interface Defer extends Work {
  /** Its selections, inside every type condition that governs it on this object. */
  readonly scope: Scope;
  readonly parent: Defer | undefined;
  /** The fields of its object, whoever selects them. */
  readonly siblings: ReadonlyMap<string, Field>;
}

export function createScope(): Scope {
  return { fields: [], branches: [], defers: [], isIncremental: false };
}
