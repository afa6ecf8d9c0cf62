import * as fc from "fast-check";
import { buildSchema } from "graphql";

const SHARED = "id: ID a: String nothing: String child: Node list: [Node] tags: [String]";

export const schema = buildSchema(`
  interface Node { ${SHARED} }
  type Branch implements Node { ${SHARED} width: Int }
  type Leaf implements Node { ${SHARED} colour: String }
  type Query { root: Node }
  directive @defer(if: Boolean! = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT
  directive @stream(if: Boolean! = true, label: String, initialCount: Int! = 0) on FIELD`);

export const possibleTypes = { Node: ["Branch", "Leaf"] };
export const variables = { no: false };

const node = (id) => ({
  __typename: id.length % 2 ? "Branch" : "Leaf",
  id,
  a: `${id} é\r\n---\r\n`,
  nothing: null,
  width: id.length,
  colour: "green",
  tags: ["x", "y", "z"],
  child: () => (id.length % 5 === 4 ? null : node(`${id}c`)),
  list: () => [node(`${id}l`), null, node(`${id}ll`)],
});

export const rootValue = { root: node("r") };

const condition = fc.constantFrom(
  ...Array(8).fill(""),
  "@include(if: $yes)",
  "@include(if: $no)",
  "@skip(if: $no)",
  "@skip(if: true)",
);
const isOn = fc.constantFrom("", "", "", "if: $yes", "if: $no");
const alias = fc.constantFrom("", "", "my_");
const stream = fc.option(fc.record({ isOn, count: fc.constantFrom(0, 1, "$two", 4) }), { freq: 2 });

/** Selection sets on `Node`. A fragment with `again` spreads one that was named before it. */
function selections(depth) {
  const leaf = fc.oneof(
    {
      weight: 4,
      arbitrary: fc.record({ name: fc.constantFrom("id", "a", "nothing"), alias, condition }),
    },
    fc.record({ name: fc.constant("tags"), alias, condition, stream }),
    fc.record({ text: fc.constantFrom("... on Branch { width }", "... on Leaf { colour }") }),
  );
  if (depth === 0) return fc.array(leaf, { minLength: 1, maxLength: 2 });
  const inner = selections(depth - 1);
  const fragment = fc.record({
    on: fc.constantFrom("Node", "Node", "Branch", "Leaf"),
    form: fc.constantFrom("inline", "inline", "named", "again"),
    defer: fc.option(fc.record({ isOn, hasLabel: fc.boolean() }), { freq: 4 }),
    condition,
    inner,
  });
  const child = fc.record({ name: fc.constant("child"), alias, condition, inner });
  const list = fc.record({ name: fc.constant("list"), alias, condition, stream, inner });
  return fc.array(fc.oneof(leaf, child, list, fragment, fragment), { minLength: 1, maxLength: 3 });
}

export const queries = selections(4).map((tree) => {
  const definitions: string[] = [];
  let count = 0;

  const printSet = (nodes) => `{ ${nodes.map(print).join(" ")} }`;

  function print(node) {
    // A condition on the other object type would not validate, so `... on Node` goes in between.
    return node.name ? printField(node) : `... on Node { ${node.text ?? printFragment(node)} }`;
  }

  function printField({ name, alias, condition, stream, inner }) {
    // graphql 17 refuses two `@stream`s on one response key, so each gets a key of its own.
    const key = `${alias}${name}${stream ? ++count : ""}`;
    const directive = stream
      ? `@stream(label: "${key}" initialCount: ${stream.count} ${stream.isOn})`
      : "";
    return `${key}: ${name} ${condition} ${directive} ${inner ? printSet(inner) : ""}`;
  }

  function printFragment({ on, form, defer, condition, inner }) {
    const parameters = `${defer?.hasLabel ? `label: "f${++count}"` : ""} ${defer?.isOn}`.trim();
    const directives = `${condition} ${defer ? `@defer${parameters && `(${parameters})`}` : ""}`;
    if (form === "inline") return `... on ${on} ${directives} ${printSet(inner)}`;
    if (form === "named" || definitions.length === 0) {
      const set = printSet(inner);
      definitions.push(`fragment F${definitions.length} on ${on} ${set}`);
    }
    return `...F${definitions.length - 1} ${directives}`;
  }

  const declared = "$no: Boolean!, $yes: Boolean! = true, $two: Int! = 2";
  return [`query (${declared}) { root ${printSet(tree)} }`, ...definitions].join("\n");
});
