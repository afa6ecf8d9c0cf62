/** Awaited before each slow step, by name. The example sleeps there, and the tests hold a gate. */
export type Pause = (step: string) => Promise<unknown>;

interface Product {
  id: string;
}

const PRODUCTS = [
  { id: "kettle", name: "Kettle" },
  { id: "grinder", name: "Grinder" },
  { id: "scale", name: "Scale" },
];
const STOCK: Record<string, number> = { kettle: 3, grinder: 0, scale: 12 };
const REVIEWS: Record<string, string[]> = {
  kettle: ["Pours well", "Quiet"],
  grinder: ["Even grind"],
  scale: [],
};

const FEDERATION = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"])`;

/** Three services, each of which knows some fields of a `Product`. */
export function defineSubgraphs(pause: Pause) {
  const find = ({ id }: Product) => PRODUCTS.find((product) => product.id === id);

  return {
    catalog: {
      typeDefs: `${FEDERATION}
        type Product @key(fields: "id") { id: ID!, name: String! }
        type Query { product(id: ID!): Product, products: [Product!]!, arrivals: [Product!]! }
        type Subscription { restocked: Product! }`,
      resolvers: {
        Product: { __resolveReference: find },
        Query: {
          product: (_: unknown, product: Product) => find(product),
          products: () => PRODUCTS,
          async *arrivals() {
            for (const product of PRODUCTS)
              yield pause(`arrival ${product.id}`).then(() => product);
          },
        },
        Subscription: {
          restocked: {
            async *subscribe() {
              for (const restocked of PRODUCTS) {
                await pause(`restock ${restocked.id}`);
                yield { restocked };
              }
            },
          },
        },
      },
    },

    inventory: {
      typeDefs: `${FEDERATION}
        type Product @key(fields: "id") { id: ID!, stock: Int }`,
      resolvers: {
        Product: { stock: ({ id }: Product) => pause(`stock ${id}`).then(() => STOCK[id]) },
      },
    },

    reviews: {
      typeDefs: `${FEDERATION}
        type Review { text: String! }
        type Product @key(fields: "id") { id: ID!, reviews: [Review!] }`,
      resolvers: {
        Product: {
          async reviews({ id }: Product) {
            await pause(`reviews ${id}`);
            return REVIEWS[id]?.map((text) => ({ text }));
          },
        },
      },
    },
  };
}
