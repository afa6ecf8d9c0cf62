import { createSchema } from "@tranche/example-server";
import * as fc from "fast-check";

/** A schema whose fields settle in an order that `seed` shuffles, without any timer. */
export function createNodeSchema(seed) {
  async function later(key, value) {
    let hash = seed;
    for (const character of key) hash = (hash * 31 + character.charCodeAt(0)) % 1009;
    for (let turn = 0; turn < hash % 4; turn++) await new Promise(setImmediate);
    return value;
  }
  const node = (id) => ({ id, __typename: id.length % 3 === 0 ? "Leaf" : "Branch" });
  const fields = {
    a: ({ id }) => later(`${id}a`, `${id} é`),
    b: ({ id }) => later(`${id}b`, "\r\n---\r\n🌍"),
    nothing: ({ id }) => later(`${id}n`, null),
    child: ({ id }) => later(`${id}c`, id.length % 5 === 4 ? null : node(`${id}c`)),
    list: ({ id }) => [0, 1].map((at) => later(`${id}${at}`, node(`${id}l${"i".repeat(at)}`))),
    async *feed({ id }) {
      for (const at of [0, 1, 2])
        yield later(`${id}f${at}`, at === 1 ? null : node(`${id}f${"i".repeat(at)}`));
    },
  };
  const shared =
    "id: ID! a: String b: String nothing: String child: Node list: [Node!]! feed: [Node]!";
  return createSchema({
    typeDefs: `
      interface Node { ${shared} }
      type Branch implements Node { ${shared} width: Int }
      type Leaf implements Node { ${shared} colour: String }
      type Query { root: Node }`,
    resolvers: {
      Query: { root: () => node("r") },
      Branch: { ...fields, width: ({ id }) => later(`${id}w`, 1) },
      Leaf: { ...fields, colour: ({ id }) => later(`${id}o`, "green") },
    },
  });
}

/** Selection sets on `Node`, as trees of `{ field, selections }` and `{ on, defer, selections }`. */
function selections(depth) {
  const leaf = fc.oneof(
    {
      weight: 5,
      arbitrary: fc.record({ field: fc.constantFrom("id", "a", "b", "nothing", "__typename") }),
    },
    fc.constantFrom(
      { on: "Branch", selections: [{ field: "width" }] },
      { on: "Leaf", selections: [{ field: "colour" }] },
    ),
  );
  if (depth === 0) return fc.array(leaf, { minLength: 1, maxLength: 2 });
  const inner = selections(depth - 1);
  const object = fc.record({
    field: fc.constantFrom("child", "child", "list", "feed"),
    selections: inner,
  });
  const fragment = fc.record({
    on: fc.constantFrom(undefined, undefined, "Node", "Branch", "Leaf"),
    defer: fc.constantFrom("labelled", "labelled", "unlabelled", undefined),
    selections: inner,
  });
  return fc.array(fc.oneof(leaf, object, fragment, fragment), { minLength: 1, maxLength: 3 });
}

/** Whether the objects along a path have the types that the conditions at their depths ask for. */
const holds = (conditions) => (data, path) => {
  const objects = path
    .map((_, at) => path.slice(0, at + 1).reduce((value, key) => value[key], data))
    .filter((value) => !Array.isArray(value));
  return conditions.every(({ on, depth }) => objects[depth].type === on);
};

/** Whether, at any depth, one object field is selected both in a deferred fragment and apart. */
function overlapsUnderDefer(nodes) {
  const mentions = (within, prefix, isDeferred) =>
    within.flatMap(({ key, defer, selections: inner }) => {
      if (!key) return mentions(inner, prefix, isDeferred || defer !== undefined);
      const position = `${prefix}.${key}`;
      return inner ? [{ position, isDeferred }, ...mentions(inner, position, false)] : [];
    });
  const all = mentions(nodes, "", false);
  return all.some(
    (one) =>
      one.isDeferred && all.some((other) => other !== one && other.position === one.position),
  );
}

/** A query's text, and the selection tree of each labelled fragment in it. */
export const queries = fc
  .record({ tree: selections(4), initialCount: fc.nat(2), streamed: fc.subarray(["list", "feed"]) })
  .map(({ tree, initialCount, streamed }) => {
    const labelled = new Map();
    const streams = new Set();

    // A condition on the other object type would not validate, so `... on Node` goes in between.
    function print(nodes, conditions, depth) {
      return nodes
        .map((node) => {
          const { field, on, defer, selections: inner } = node;
          if (field) {
            // graphql 17 refuses two `@stream`s on one response key, so each gets an alias.
            const isStreamed = streamed.includes(field);
            node.key = isStreamed ? `${field}${streams.add(node).size}` : field;
            const head = isStreamed
              ? `${node.key}: ${field} @stream(initialCount: ${initialCount})`
              : field;
            return inner ? `${head} { ${print(inner, conditions, depth + 1)} }` : head;
          }
          const within = on && on !== "Node" ? [...conditions, { on, depth }] : conditions;
          const label = `f${labelled.size}`;
          if (defer === "labelled") labelled.set(label, { isOn: holds(within), selections: inner });
          const directive = defer
            ? `@defer${defer === "labelled" ? `(label: "${label}")` : ""}`
            : "";
          const text = `... ${on ? `on ${on}` : ""} ${directive} { ${print(inner, within, depth)} }`;
          return conditions.at(-1)?.depth === depth && on ? `... on Node { ${text} }` : text;
        })
        .join(" ");
    }

    const query = `{ root { ${print(JSON.parse(JSON.stringify(tree)), [], 0)} } }`;
    const overlapsInItem = [...streams].some((node) => overlapsUnderDefer(node.selections));
    return { query, labelled, overlapsInItem, [fc.toStringMethod]: () => query };
  });
