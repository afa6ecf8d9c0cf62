import { createSchema } from "@tranche/example-server";

// What the apps of source.ts ask for, and get.

export const SCHEMA = "type Query { item: Item } type Item { id: ID!, name: String, price: Int }";

export const ORDINARY = "query Ordinary { item { id name price } }";

export const DEFERRED = `query Deferred { item { id name ...Price @defer(label: "price") } }
fragment Price on Item { price }`;

export const ITEM = { id: "kettle", name: "Kettle", price: 49 };

/** A schema whose `price` comes once `beforePrice` has resolved. */
export function createItemSchema(beforePrice: () => Promise<unknown>) {
  const price = () => beforePrice().then(() => ITEM.price);
  return createSchema({
    typeDefs: SCHEMA,
    resolvers: { Query: { item: () => ITEM }, Item: { price } },
  });
}
