// The paths and log entries of a long list differ only in their numbers, which tend to rise in even
// steps. So a tuple is spelled out once, and those of the same shape refer to it.

/** A tag that says what it describes, and then any JSON values. */
export type Tuple = readonly [tag: string, ...values: unknown[]];

/**
 * A tuple of a new shape is sent as it is. One of a known shape is the shape's index and then its
 * own numbers, or the index alone if each number has changed by as much as last time.
 */
export type PackedTuple = Tuple | readonly number[] | number;

/** What the tuples that differ only in their numbers have in common. */
interface Shape {
  readonly index: number;
  readonly first: Tuple;
  latest: readonly number[];
  expected: readonly number[];
}

const isNumber = (value: unknown) => typeof value === "number";

function createShape(index: number, first: Tuple): Shape {
  const numbers = first.filter(isNumber);
  return { index, first, latest: numbers, expected: numbers };
}

function advance(shape: Shape, numbers: readonly number[]): void {
  shape.expected = shape.latest.map((before, at) => 2 * numbers[at]! - before);
  shape.latest = numbers;
}

/** Shortens a series of tuples. One unpacker must see all of them, in order. */
export function createPacker(): (tuple: Tuple) => PackedTuple {
  const shapes = new Map<string, Shape>();

  return (tuple) => {
    const key = JSON.stringify(tuple.map((value) => (isNumber(value) ? 0 : value)));
    const shape = shapes.get(key);
    if (!shape) {
      shapes.set(key, createShape(shapes.size, tuple));
      return tuple;
    }
    const numbers = tuple.filter(isNumber);
    const isExpected = numbers.every((number, at) => number === shape.expected[at]);
    advance(shape, numbers);
    return isExpected ? shape.index : [shape.index, ...numbers];
  };
}

/** Undoes {@link createPacker}. It throws on a shape that it has not seen. */
export function createUnpacker(): (packed: PackedTuple) => Tuple {
  const shapes: Shape[] = [];

  return (packed) => {
    const [index, ...given] = isNumber(packed) ? [packed] : packed;
    if (!isNumber(index)) {
      shapes.push(createShape(shapes.length, packed as Tuple));
      return packed as Tuple;
    }
    const shape = shapes[index]!;
    advance(shape, isNumber(packed) ? shape.expected : (given as number[]));
    let at = 0;
    return shape.first.map((value) => (isNumber(value) ? shape.latest[at++] : value)) as never;
  };
}
