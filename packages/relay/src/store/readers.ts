import Relay from "relay-runtime";
import { nameOf, type Part } from "./batch.ts";
import { fieldsOf } from "./fields.ts";
import { type Port, type Refs, refsOf, type Target } from "./internals.ts";

/** The fields that parts are still to write. A list's old items stand for those to come. */
function fieldsToCome(parts: Iterable<Part>, port: Port): Set<string> {
  const names = new Set<string>();
  for (const part of parts) {
    const target = "target" in part ? part.target : part.selection;
    if ("dataID" in part) names.add(part.name);
    for (const [id, key] of target ? fieldsOf(target, port) : []) {
      if (key !== "id" && key !== "__typename") names.add(nameOf(id, key));
    }
  }
  return names;
}

/** Tells what the store's subscribers, such as mounted components, need of one operation. */
export function createReaders(port: Port) {
  const getSnapshots = () => port.executor?.getSnapshots() ?? [];
  /** The query that was last found to depend on the response, which spares a search for each part. */
  let dependent: string | undefined;

  return {
    /** Whether a subscriber has all that it reads, and a list's items among that. */
    show(dataID: string, storageKey: string): boolean {
      const refs: Refs = refsOf(port.source.get(dataID)?.[storageKey]) ?? [];
      return getSnapshots().some(
        ({ isMissingData, seenRecords }) =>
          !isMissingData && seenRecords.has(dataID) && refs.some((ref) => seenRecords.has(ref!)),
      );
    },

    /** Whether the query of any subscriber selects what these parts are to bring. */
    dependOn(parts: ReadonlyMap<string, Part>, ignoresOwn: boolean): boolean {
      const { executor } = port;
      if (!executor || parts.size === 0) return false;
      // A suspended component has no subscription, but its parent has one for the same query.
      const owners = new Map(
        getSnapshots().map(({ selector: { owner } }) => [owner.identifier, owner]),
      );
      // Whoever disposes of a query's first load has given it up, but a refetch serves all its readers.
      if (ignoresOwn || executor.isFirstLoad) owners.delete(executor.identifier);
      if (owners.size === 0) return false;
      if (owners.has(dependent!)) return true;

      const toCome = fieldsToCome(parts.values(), port);
      dependent = [...owners.values()].find(({ node, variables }) => {
        const root: Target = { dataID: Relay.ROOT_ID, node: node.operation, variables };
        const fields = fieldsOf(root, port, { withConnections: true });
        return fields.some((field) => toCome.has(nameOf(...field)));
      })?.identifier;
      return dependent !== undefined;
    },
  };
}
