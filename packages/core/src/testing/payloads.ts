import type { GraphQLFormattedError } from "../result/result.ts";
import type { Fields } from "../util/values.ts";
import type { DeferredFragment, Delivery, ExecutionGroup, Piece, Stream } from "./pieces.ts";

export type PayloadWriter = ReturnType<typeof createPayloadWriter>;

/**
 * Writes the pieces of one answer as payloads of the id-based dialect, as graphql 17 does, and
 * knows which are pending. The answer is whole once none is.
 */
export function createPayloadWriter(initial: Delivery<Fields>) {
  const ids = new Map<Piece, string>();
  const sentGroups = new Set<ExecutionGroup>();
  let nextId = 0;

  /** A fragment with no field of its own is never announced; those inside it take its place. */
  function announce(pieces: readonly Piece[]): Fields[] {
    return pieces.flatMap((piece) => {
      if (piece.kind === "fragment" && piece.groups.every((group) => sentGroups.has(group))) {
        return announce(piece.children);
      }
      const id = String(nextId++);
      ids.set(piece, id);
      return { id, path: piece.path, label: piece.label };
    });
  }

  function complete(piece: Piece, errors?: GraphQLFormattedError[]): Fields[] {
    const id = ids.get(piece);
    ids.delete(piece);
    return [{ id, errors }];
  }

  const withHasNext = (payload: Fields): Fields => ({ ...payload, hasNext: ids.size > 0 });

  const first = { data: initial.value, errors: unlessEmpty(initial.errors) };
  const announced = announce(initial.pieces);

  return {
    /** An answer with nothing to keep back is a plain result. */
    first: announced.length > 0 ? withHasNext({ ...first, pending: announced }) : first,

    pending: (): Piece[] => [...ids.keys()],

    release(fragment: DeferredFragment): Fields {
      const groups = fragment.groups.filter((group) => !sentGroups.has(group));
      for (const group of groups) sentGroups.add(group);
      const incremental = groups.map(({ value, path, errors }) => ({
        id: ids.get(fragment),
        subPath: unlessEmpty(path.slice(fragment.path.length)),
        data: value,
        errors: unlessEmpty(errors),
      }));
      const pending = announce([...fragment.children, ...groups.flatMap(({ pieces }) => pieces)]);
      return withHasNext({
        pending: unlessEmpty(pending),
        incremental: unlessEmpty(incremental),
        completed: complete(fragment),
      });
    },

    push(stream: Stream, count: number): Fields {
      const items = stream.items.splice(0, count);
      const entry = {
        id: ids.get(stream),
        items: items.map(({ value }) => value),
        errors: unlessEmpty(items.flatMap(({ errors }) => errors)),
      };
      return withHasNext({
        pending: unlessEmpty(announce(items.flatMap(({ pieces }) => pieces))),
        incremental: [entry],
        completed: stream.items.length > 0 ? undefined : complete(stream),
      });
    },

    fail: (piece: Piece, message: string): Fields =>
      withHasNext({ completed: complete(piece, [{ message, path: unlessEmpty(piece.path) }]) }),
  };
}

function unlessEmpty<T>(list: readonly T[]): readonly T[] | undefined {
  return list.length > 0 ? list : undefined;
}
