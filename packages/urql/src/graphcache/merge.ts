import { idOf, indexItems } from "../compare.ts";
import { type Fields, isContainer } from "../values.ts";
import { type Field, ownerOf, type Shape } from "./shape.ts";

/** The items that mutations took out of their lists or put in, by a slot and an id. */
export type MovedItems = Map<string, "added" | "removed">;

/**
 * What the cache `read`, completed from what is `known` otherwise: a response, or what is on show.
 * The cache's values win.
 */
export function complete(
  read: unknown,
  known: unknown,
  rootShape: Shape,
  moved: MovedItems,
): unknown {
  function merge(value: unknown, other: unknown, field: Partial<Field>, place: string): unknown {
    const { shape } = field;
    if (value === undefined) return other;
    const isScalarStream = !shape && field.isStreamed && Array.isArray(value);
    if (isScalarStream && Array.isArray(other) && other.length > value.length) return other;
    if (!shape || !isContainer(value) || !isContainer(other)) return value;
    if (Array.isArray(value)) {
      return Array.isArray(other) ? mergeLists(value, other, field, place) : value;
    }
    if (idOf(value) !== (idOf(other) ?? idOf(value))) return value;

    const owner = ownerOf(value, place);
    const merged = { ...value };
    for (const [key, child] of shape) {
      const each = merge(value[key], other[key], child, `${owner} ${child.name}`);
      if (each !== undefined) merged[key] = each;
    }
    return merged;
  }

  function mergeLists(list: unknown[], other: unknown[], field: Partial<Field>, slot: string) {
    const rest = indexItems(other);
    const merged: unknown[] = [];
    list.forEach((item, index) => {
      const key = idOf(item) ?? index;
      const match = rest.get(key);
      rest.delete(key);
      if (moved.get(`${slot} ${key}`) !== "removed")
        merged.push(merge(item, match, field, `${slot} ${key}`));
    });
    // The cache may hold an earlier state of a streamed list, a shorter one, or a page without an added item.
    for (const [key, item] of rest) {
      const move = moved.get(`${slot} ${key}`);
      if (move ? move === "removed" : !field.isStreamed) continue;
      if (item === other[0]) merged.unshift(item);
      else merged.push(item);
    }
    return merged;
  }

  return merge(read, known, { shape: rootShape }, "");
}

/**
 * Leaves out the items that lack a field which is not deferred, as those of another query may.
 * Whether a field is on an item's type is told by `samples`: an object of each type in the response.
 */
export function withoutBareItems(
  data: unknown,
  shape: Shape | undefined,
  samples: ReadonlyMap<Shape, readonly Fields[]>,
): unknown {
  if (!shape || !isContainer(data)) return data;
  if (Array.isArray(data)) {
    const items = data.map((item) => withoutBareItems(item, shape, samples));
    return items.filter((item) => item !== undefined);
  }

  const sample = samples.get(shape)?.find(({ __typename }) => __typename === data.__typename);
  const kept = { ...data };
  for (const [key, field] of shape) {
    const value = withoutBareItems(data[key], field.shape, samples);
    if (value !== undefined) kept[key] = value;
    else if (!field.isDeferred && (!sample || key in sample)) return undefined;
    else delete kept[key];
  }
  return kept;
}

/** One object of each type at each level of a response, for {@link withoutBareItems}. */
export function collectSamples(
  data: unknown,
  shape: Shape | undefined,
  samples = new Map<Shape, Fields[]>(),
): Map<Shape, Fields[]> {
  if (Array.isArray(data)) {
    for (const item of data) collectSamples(item, shape, samples);
  } else if (shape && isContainer(data)) {
    const found = samples.get(shape) ?? [];
    samples.set(shape, found);
    if (!found.some(({ __typename }) => __typename === data.__typename)) found.push(data);
    for (const [key, field] of shape) collectSamples(data[key], field.shape, samples);
  }
  return samples;
}
