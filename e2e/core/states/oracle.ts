// What is true of a query's fragments and streams, given some data. It goes by graphql-js's syntax tree
// and the real type of each object, and shares no code with core.
import { parse, valueFromASTUntyped } from "graphql";

const argumentsOf = (node, name) => {
  const directive = node.directives?.find((each) => each.name.value === name);
  const entries = directive?.arguments?.map((a) => [a.name.value, valueFromASTUntyped(a.value)]);
  return directive && Object.fromEntries(entries ?? []);
};

export const nameOf = ({ label, path }) =>
  `${label ?? "(unlabelled)"} at ${path?.join(".") ?? "any path"}`;

export function createOracle(query, typeAt) {
  const [operation, ...named] = parse(query).definitions;
  const bodyOf = (node) =>
    node.selectionSet ? node : named.find((f) => f.name.value === node.name.value);

  /**
   * Each `@defer` on each object of `data`, and each `@stream` on each list. `applies` says that its
   * type conditions hold, `isWhole` that it lacks no field, and `absent` lists the fields that it
   * would lack if its object were of another type. The first instance is the rest of the query.
   */
  function findInstances(data) {
    /** Stands for all that is not deferred. */
    const rest = { path: [], isWhole: true, absent: [] };
    const streamedItems = [];
    const instances = new Map([["rest", rest]]);

    function open(node, path, applies, fields) {
      const key = `${node.loc.start} ${path.join()}`;
      if (!instances.has(key)) {
        instances.set(key, { path, applies: false, isWhole: true, absent: [], ...fields });
      }
      instances.get(key).applies ||= applies;
      return instances.get(key);
    }

    function visitValue(node, value, path, applies, owners) {
      if (Array.isArray(value)) {
        // The items that are streamed are no part of the fragments around the list.
        const { initialCount = Infinity } = argumentsOf(node, "stream") ?? {};
        for (let at = initialCount; at < value.length; at++)
          streamedItems.push(`${path.join()},${at},`);
        value.forEach((item, at) =>
          visitValue(node, item, [...path, at], applies, at < initialCount ? owners : [rest]),
        );
      } else if (value && node.selectionSet) visitObject(node, value, path, applies, owners);
    }

    function visitObject({ selectionSet }, object, path, applies, owners) {
      for (const node of selectionSet.selections) {
        if (node.kind === "Field") {
          const key = (node.alias ?? node.name).value;
          const value = object[key];
          for (const owner of owners) {
            if (value === undefined && applies) owner.isWhole = false;
            if (value === undefined && !applies) owner.absent.push(key);
            if (value === null) owner.hasNull = true;
          }
          const stream = value && argumentsOf(node, "stream");
          const at = [...path, key];
          if (stream)
            open(node, at, applies, { kind: "stream", label: stream.label, length: value.length });
          visitValue(node, value, at, applies, owners);
          continue;
        }
        const body = bodyOf(node);
        const type = body.typeCondition?.name.value ?? "Node";
        const matches = applies && (type === "Node" || type === typeAt(path));
        const defer = argumentsOf(node, "defer");
        const isOff = defer?.if === false;
        const own =
          defer && open(node, path, matches, { kind: "fragment", label: defer.label, isOff });
        visitObject(body, object, path, matches, own ? [own, ...(isOff ? owners : [])] : owners);
      }
    }

    visitValue(operation, data, [], true, [rest]);
    for (const instance of instances.values()) {
      instance.isStreamed = streamedItems.some((item) =>
        `${instance.path.join()},`.startsWith(item),
      );
    }
    return [...instances.values()];
  }

  const known = new WeakMap();
  return (data) => {
    if (data && !known.has(data)) known.set(data, findInstances(data));
    return known.get(data) ?? [];
  };
}
