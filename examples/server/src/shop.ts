import { setTimeout as sleep } from "node:timers/promises";
import type { GraphQLSchema } from "graphql";
import { createSchema } from "graphql-yoga";

/** Stands for a slow backend. The examples sleep for `ms`; tests hold the step by its `name`. */
export type Wait = (name: string, ms: number) => Promise<unknown>;

const typeDefs = /* GraphQL */ `
  type Query {
    product(id: ID! = "kettle"): Product
  }

  type Mutation {
    rename(id: ID!, name: String!): Product
  }

  type Subscription {
    countdown(from: Int!): Int!
  }

  type Product {
    id: ID!
    name: String!
    description: String!
    price: Float!
    averageRating: Float!
    reviewCount: Int!
    "Waits for the step named stock."
    stock: Stock!
    "Waits for the step named related."
    related: [Product!]!
    "Each waits for the step named after its id."
    reviews: [Review!]!
    "Always fails."
    warranty: String!
  }

  type Stock {
    available: Int!
    shipsInDays: Int!
  }

  type Review {
    id: ID!
    rating: Int!
    title: String!
    body: String!
  }
`;

const catalogue = [
  ["kettle", "Gooseneck kettle", "Brushed steel, 0.9 litres, with a slow and steady pour.", 64],
  ["dripper", "Ceramic dripper", "A ribbed cone for one or two cups.", 24],
  ["grinder", "Hand grinder", "Steel burrs with thirty steps.", 89],
  ["scale", "Brewing scale", "Weighs to a tenth of a gram, and keeps time.", 42],
] as const;

const reviews = [
  [5, "Pours exactly where it points", "No drips, even when nearly full."],
  [4, "Quick to heat", "About four minutes from cold. The lid is a little stiff."],
  [5, "Well balanced", "The handle stays cool and takes the weight off the wrist."],
  [3, "On the small side", "Right for two cups, not for a table of guests."],
] as const;

/** A shop whose stock, related products and reviews are slow. All its data is made up. */
export function createShopSchema(wait: Wait = (_name, ms) => sleep(ms)): GraphQLSchema {
  const products = catalogue.map(([id, name, description, price]) => ({
    id: id as string,
    name,
    description,
    price,
  }));
  const find = (id: string) => products.find((product) => product.id === id);

  return createSchema({
    typeDefs,
    resolvers: {
      Query: { product: (_, { id }: { id: string }) => find(id) },
      Mutation: {
        rename: (_, { id, name }: { id: string; name: string }) =>
          find(id) && { ...find(id), name },
      },
      Subscription: {
        countdown: {
          async *subscribe(_, { from }: { from: number }) {
            for (let countdown = from; countdown > 0; countdown--) {
              await wait(`countdown-${countdown}`, 200);
              yield { countdown };
            }
          },
        },
      },
      Product: {
        averageRating: () => reviews.reduce((sum, [rating]) => sum + rating, 0) / reviews.length,
        reviewCount: () => reviews.length,
        async stock() {
          await wait("stock", 600);
          return { available: 12, shipsInDays: 2 };
        },
        async related({ id }: { id: string }) {
          await wait("related", 1300);
          return products.filter((product) => product.id !== id);
        },
        async *reviews() {
          for (const [index, [rating, title, body]] of reviews.entries()) {
            const id = `review-${index + 1}`;
            await wait(id, 400);
            yield { id, rating, title, body };
          }
        },
        warranty() {
          throw new Error("The warranty service is down.");
        },
      },
    },
  });
}
