// The data behind the generated queries. An object's type, and which of its fields are null or fail,
// follow from its position, so the oracle knows them without a server.

const FIELDS = `id: ID! a: String b: String nothing: String flaky: String vital: String!
  child: Node twin: Node! pet: Pet list: [Node!] feed: [Node]`;

export const TYPE_DEFS = `
  directive @defer(if: Boolean! = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT
  directive @stream(if: Boolean! = true, label: String, initialCount: Int! = 0) on FIELD
  interface Node { ${FIELDS} }
  type Branch implements Node { ${FIELDS} width: Int }
  type Leaf implements Node { ${FIELDS} colour: String }
  union Pet = Branch | Leaf
  type Query { root: Node }`;

export const LIST_LENGTH = 2;

function hash(seed, text) {
  let value = seed;
  for (const character of text)
    value = Math.imul(value ^ character.charCodeAt(0), 0x5bd1e995) >>> 3;
  return value >>> 4;
}

/** `seed` decides the data, and `timing` the order in which it settles. */
export function createWorld(seed) {
  const typeOf = (id) => (hash(seed, id) % 2 ? "Leaf" : "Branch");

  function createRoot(timing) {
    async function later(id, get) {
      for (let turn = hash(timing, id) % 5; turn > 0; turn--) await new Promise(setImmediate);
      return get();
    }
    function node(id) {
      const field = (name, get) => [name, () => later(`${id}.${name}`, () => get(`${id}.${name}`))];
      const mayFail = (at) => (hash(seed, at) % 2 ? new Error(`${at} is down`) : "up");
      const items = (name) => Array.from({ length: LIST_LENGTH }, (_, n) => `${id}.${name}.${n}`);
      return {
        __typename: typeOf(id),
        id,
        ...Object.fromEntries([
          ...["a", "b", "colour"].map((name) => field(name, () => name)),
          field("width", () => 1),
          field("nothing", () => null),
          field("flaky", mayFail),
          field("vital", mayFail),
          field("child", (at) => (hash(seed, `${at}?`) % 5 ? node(at) : null)),
          field("twin", node),
          field("pet", node),
        ]),
        list: () => items("list").map((at) => later(at, () => node(at))),
        async *feed() {
          for (const at of items("feed")) yield later(at, () => node(at));
        },
      };
    }
    return { root: node("root") };
  }

  return {
    createRoot,
    /** An alias is its field's name with a number after it. */
    typeAt: (path) => typeOf(path.join(".").replaceAll(/(?<=[a-z])\d+/g, "")),
  };
}
