import * as fc from "fast-check";

const scalar = fc
  .constantFrom("id", "a", "a", "b", "b", "nothing", "flaky", "vital", "__typename")
  .map((field) => ({ field }));
const typed = fc.constantFrom(
  { on: "Branch", selections: [{ field: "width" }] },
  { on: "Leaf", selections: [{ field: "colour" }] },
);
const defer = fc.constantFrom(
  "labelled",
  "labelled",
  "labelled",
  "unlabelled",
  "unlabelled",
  "off",
  "",
);

/** Selection sets on `Node`, which may spread the first `named` of the named fragments. */
function selections(depth, named) {
  const spreads = named
    ? [fc.record({ spread: fc.nat(named - 1), defer: fc.oneof(fc.constant(""), defer) })]
    : [];
  const leaf = fc.oneof(scalar, scalar, scalar, typed, ...spreads, ...spreads);
  if (depth === 0) return fc.array(leaf, { minLength: 1, maxLength: 2 });
  const inner = selections(depth - 1, named);
  const object = fc.record({
    field: fc.constantFrom("child", "child", "twin", "pet", "list", "feed"),
    initialCount: fc.constantFrom(undefined, 0, 1, 3),
    isLabelled: fc.boolean(),
    selections: inner,
  });
  const fragment = fc.record({
    on: fc.constantFrom(undefined, undefined, undefined, "Node", "Branch", "Leaf"),
    defer,
    selections: inner,
  });
  return fc.array(fc.oneof(leaf, object, fragment, fragment), { minLength: 1, maxLength: 3 });
}

function print({ root, named }) {
  const used = new Set<number>();
  let count = 0;

  function directive(kind) {
    if (!kind) return "";
    if (kind === "unlabelled") return "@defer";
    return `@defer(label: "f${count++}"${kind === "off" ? ", if: false" : ""})`;
  }

  function head({ field, initialCount, isLabelled }) {
    if (initialCount === undefined || !["list", "feed"].includes(field)) return field;
    // graphql 17 refuses two `@stream`s on one response key, so each gets an alias.
    const label = isLabelled ? `, label: "s${count}"` : "";
    return `${field}${count++}: ${field} @stream(initialCount: ${initialCount}${label})`;
  }

  // A condition on the other object type would not validate, so `... on Node` goes in between.
  const printAll = (nodes, type) => nodes.map((node) => printOne(node, type)).join(" ");
  function printOne(node, type) {
    const { field, spread, on, selections: inner } = node;
    if (spread !== undefined) return (used.add(spread), `...F${spread} ${directive(node.defer)}`);
    if (field === "pet") return `pet { ... on Node { ${printAll(inner, "Node")} } }`;
    if (field) return inner ? `${head(node)} { ${printAll(inner, "Node")} }` : field;
    const text = `... ${on ? `on ${on}` : ""} ${directive(node.defer)} { ${printAll(inner, on ?? type)} }`;
    return on && type !== "Node" ? `... on Node { ${text} }` : text;
  }

  let query = `{ root { ${printAll(root, "Node")} } }`;
  for (const at of used) query += ` fragment F${at} on Node { ${printAll(named[at], "Node")} }`;
  return query.replaceAll(/ +/g, " ");
}

/** Queries with labelled, unlabelled and shared fragments, abstract types, and fields that fail. */
export const queries = fc
  .record({ root: selections(3, 2), named: fc.tuple(selections(1, 0), selections(1, 1)) })
  .map(print)
  .filter((query) => query.includes("@") && query.length < 600);

/** Shapes that have gone wrong, and that few generated queries have. */
export const HARD_QUERIES = [
  `{ root { __typename ... on Branch @defer(label: "x") { width ...F0 } ... on Leaf @defer(label: "y") { colour ...F0 } } }
   fragment F0 on Node { ... @defer(label: "z") { a } }`,
  `{ root { ... @defer { feed0: feed @stream(label: "s") { id } } ... @defer { twin { twin { twin { twin { a } } } } } } }`,
  `{ root { ... @defer(label: "x") { vital } ... @defer(label: "y") { twin { twin { b } } ... @defer(label: "z") { vital } } } }`,
  `{ root { ... @defer(label: "x") { a } ... @defer(label: "y") { a list0: list @stream(initialCount: 1) { id } vital } } }`,
  `{ root { ... @defer { vital } ... @defer { twin { a } } ... @defer { child { twin { twin { b } } } } } }`,
  `{ root { ... @defer(label: "x") { ...F0 } ... @defer(label: "y") { ...F0 } } }
   fragment F0 on Node { ... on Branch { width } ... on Leaf { colour } }`,
];
