import type { Path } from "../result/result.ts";
import { childOf, type Fields, isFields } from "../util/values.ts";
import {
  collectFields,
  type FieldMentions,
  findDeferrers,
  type Mention,
} from "./collect-fields.ts";
import type { ObjectType, ObjectTypes } from "./object-types.ts";
import type { FieldSelection, Operation } from "./operation.ts";
import type { DeferredFragment, Delivery, ExecutionGroup } from "./pieces.ts";

/** The delivery that a value goes into, and the deferred fragments that bring it. */
interface Target {
  readonly delivery: Delivery;
  readonly deferrers: readonly DeferredFragment[];
}

export interface Answer {
  /** Every other piece is reached from this one. */
  readonly initial: Delivery<Fields>;
  /** Where `data` does not fit the query. */
  readonly problems: readonly string[];
}

/** Runs an operation on `data` as an executor would, and keeps back what is deferred or streamed. */
export function splitAnswer(data: Fields, operation: Operation, types: ObjectTypes): Answer {
  const problems: string[] = [];
  /** The storage key of the field at each path. */
  const storageKeys = new Map<string, string>();

  /** The same for two paths exactly when a cache expects the same object at both. */
  function inventId(path: Path): string {
    const steps = path.map((step, at) =>
      typeof step === "number" ? step : storageKeys.get(path.slice(0, at + 1).join()),
    );
    return `mock:${steps.join(".")}`;
  }

  function completeObject(
    object: Fields,
    type: ObjectType,
    mentions: readonly Mention[],
    path: Path,
    target: Target,
  ): Fields {
    const { fields, fragments } = collectFields(mentions, path, (on) => type.matches(on));
    for (const fragment of fragments) {
      (fragment.parent?.children ?? target.delivery.pieces).push(fragment);
    }

    const result = createFields();
    const groups = [{ ...target, fields: result }];
    for (const [key, field] of fields) {
      const deferrers = findDeferrers(field);
      let group = groups.find((other) => isSameSet(other.deferrers, deferrers));
      if (!group) {
        const delivery: ExecutionGroup = { ...createDelivery(createFields()), path };
        for (const fragment of deferrers) fragment.groups.push(delivery);
        groups.push((group = { delivery, deferrers, fields: delivery.value }));
      }
      const value = readField(object, type, field[0]!.selection, path);
      group.fields[key] = completeField(value, field, [...path, key], group);
    }
    return result;
  }

  function readField(object: Fields, type: ObjectType, field: FieldSelection, path: Path): unknown {
    const value = childOf(object, field.key);
    if (field.name === "__typename") return typeof value === "string" ? value : type.typename;
    if (value !== undefined) return value;
    if (types.isOptional(field)) return inventId(path);
    const hint = explainLack(object, type, field, path);
    problems.push(`\`data\` lacks ${[...path, field.key].join(".")}${hint ? ` (${hint})` : ""}`);
    return null;
  }

  function completeField(value: unknown, field: FieldMentions, path: Path, target: Target) {
    const { stream, key, storageKey } = field[0]!.selection;
    storageKeys.set(path.join(), storageKey);
    if (stream && value != null && !Array.isArray(value) && !(value instanceof Error)) {
      problems.push(`\`data\` needs a list at ${path.join(".")}, which is streamed`);
    }
    if (!stream || !Array.isArray(value) || value.length <= stream.initialCount) {
      return completeValue(value, field, path, target);
    }

    const { label, initialCount } = stream;
    const initialItems = completeValue(value.slice(0, initialCount), field, path, target);
    // An item comes after the fragments around its list, so they defer none of its fields.
    const undeferred = field.map(({ selection }) => ({ selection, deferredBy: undefined }));
    const items = value.slice(initialCount).map((item, at) => {
      const delivery = createDelivery<unknown>(null);
      const itemPath = [...path, initialCount + at];
      delivery.value = completeValue(item, undeferred, itemPath, { delivery, deferrers: [] });
      return delivery;
    });
    target.delivery.pieces.push({ kind: "stream", label, name: key, path, items });
    return initialItems;
  }

  function completeValue(
    value: unknown,
    field: FieldMentions,
    path: Path,
    target: Target,
  ): unknown {
    if (value instanceof Error) {
      const extensions = childOf(value, "extensions") as Fields | undefined;
      target.delivery.errors.push({ message: value.message, path, extensions });
      return null;
    }
    if (Array.isArray(value)) {
      return value.map((item, index) => completeValue(item, field, [...path, index], target));
    }
    if (value == null) return null;
    if (!field[0]!.selection.selections) {
      if (isJson(value)) return value;
      problems.push(`\`data\` has a value at ${path.join(".")} that JSON cannot carry`);
      return null;
    }
    if (!isFields(value)) {
      problems.push(`\`data\` needs an object at ${path.join(".")}, and has a ${typeof value}`);
      return null;
    }

    const mentions = field.flatMap(({ selection: { selections = [] }, deferredBy }) =>
      selections.map((selection) => ({ selection, deferredBy })),
    );
    const selections = mentions.map(({ selection }) => selection);
    return completeObject(value, types.typeOf(value, selections, path), mentions, path, target);
  }

  // The root object has only one type, so every condition on it holds.
  const typename = typeof data.__typename === "string" ? data.__typename : operation.rootType;
  const root: ObjectType = { typename, isGuessed: false, matches: () => true };
  const mentions = operation.selections.map((selection) => ({ selection, deferredBy: undefined }));
  const initial = createDelivery(createFields());
  initial.value = completeObject(data, root, mentions, [], { delivery: initial, deferrers: [] });
  return { initial, problems };
}

/** The likely reason that an object has no value for a field. */
function explainLack(object: Fields, type: ObjectType, field: FieldSelection, path: Path) {
  if (path.length === 0 && childOf(object.data, field.key) !== undefined) {
    return "give what is inside the response's `data`, not the response";
  }
  if (childOf(object, field.name) !== undefined) return `write ${field.name} under its alias`;
  return type.isGuessed ? `with no __typename, it is taken for a ${type.typename}` : undefined;
}

/** False for a function, a promise, a BigInt, and an object that refers back to itself. */
function isJson(value: unknown): boolean {
  try {
    return !(value instanceof Promise) && JSON.stringify(value) !== undefined;
  } catch {
    return false;
  }
}

function createDelivery<T>(value: T): Delivery<T> {
  return { value, errors: [], pieces: [] };
}

/** Without a prototype, so that an alias such as `__proto__` is a key like any other. */
function createFields(): Fields {
  return Object.create(null) as Fields;
}

function isSameSet<T>(one: readonly T[], other: readonly T[]): boolean {
  return one.length === other.length && one.every((item) => other.includes(item));
}
