// The paths and log entries of a long list differ only in their numbers, which tend to rise in even
// steps. So a tuple is spelled out once, and those of the same shape refer to it.

/** A tag that says what it describes, and then any JSON values. */
export type Tuple = readonly [tag: string, ...values: unknown[]];

/**
 * A tuple of a new shape is sent as it is. One of a known shape is the shape's index and then its
 * own numbers, or the index alone if each number has changed by as much as last time.
 */
export type PackedTuple = Tuple | readonly number[] | number;

/** The latest of the tuples that differ only in their numbers, and the one that should come next. */
type Shape = readonly [latest: Tuple, expected: Tuple];

export const isNumber = (value: unknown) => typeof value === "number";

function mapNumbers(tuple: Tuple, replace: (number: number, at: number) => unknown): Tuple {
  return tuple.map((value, at) => (isNumber(value) ? replace(value, at) : value)) as never;
}

function advance(tuple: Tuple, before = tuple): Shape {
  return [tuple, mapNumbers(tuple, (number, at) => 2 * number - (before[at] as number))];
}

/** Shortens a series of tuples. One unpacker must see all of them, in order. */
export function createPacker(): (tuple: Tuple) => PackedTuple {
  const indexes = new Map<string, number>();
  const shapes: Shape[] = [];

  return (tuple) => {
    const key = JSON.stringify(mapNumbers(tuple, () => 0));
    const index = indexes.get(key) ?? shapes.length;
    const [latest, expected] = shapes[index] ?? [];
    indexes.set(key, index);
    shapes[index] = advance(tuple, latest);
    if (!expected) return tuple;
    const isExpected = tuple.every((value, at) => !isNumber(value) || value === expected[at]);
    return isExpected ? index : [index, ...tuple.filter(isNumber)];
  };
}

/** Undoes {@link createPacker}. It throws on a shape that it has not seen. */
export function createUnpacker(): (packed: PackedTuple) => Tuple {
  const shapes: Shape[] = [];

  return (packed) => {
    const [index, ...numbers] = isNumber(packed) ? [packed] : packed;
    if (!isNumber(index)) {
      shapes.push(advance(packed as Tuple));
      return packed as Tuple;
    }
    const [latest, expected] = shapes[index]!;
    const tuple = isNumber(packed) ? expected : mapNumbers(latest, () => numbers.shift());
    shapes[index] = advance(tuple, latest);
    return tuple;
  };
}
