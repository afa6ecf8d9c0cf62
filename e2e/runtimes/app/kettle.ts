const schema = `
  type Query { kettle: Kettle }
  type Subscription { heat: String }
  type Kettle { id: ID! name: String maker: String colours: [Colour] }
  type Colour { name: String }
`;

export const QUERY = {
  schema,
  query: `
    query operationQuery {
      kettle { id name ...operationMaker @defer colours @stream(initialCount: 0) { name } }
    }
    fragment operationMaker on Kettle { maker }
  `,
};
export const SUBSCRIPTION = { schema, query: "subscription operationSubscription { heat }" };

export const NAME = "Théière 🫖";
const MAKER = "чайник 100%";
const COLOUR = "注ぎ口";

const start = { __typename: "Kettle", id: "k", name: NAME, colours: [] };
const colour = { __typename: "Colour", name: COLOUR };

/** The answer to `QUERY`, in one piece and in three. */
export const WHOLE = { data: { kettle: { ...start, maker: MAKER, colours: [colour] } } };
export const PAYLOADS = [
  { data: { kettle: start }, hasNext: true },
  { incremental: [{ path: ["kettle"], data: { maker: MAKER } }], hasNext: true },
  { incremental: [{ path: ["kettle", "colours", 0], items: [colour] }], hasNext: false },
];

/** What an application shows after each of the payloads. */
export const SHOWN = [
  { kettle: { id: "k", name: NAME, colours: [] } },
  { kettle: { id: "k", name: NAME, colours: [], maker: MAKER } },
  { kettle: { id: "k", name: NAME, colours: [{ name: COLOUR }], maker: MAKER } },
];
