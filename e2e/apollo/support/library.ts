import { createSchema } from "@tranche/example-server";

const typeDefs = /* GraphQL */ `
  scalar JSON

  type Query {
    book(id: ID! = "b1"): Book
    shelf: [Book!]!
    books(offset: Int! = 0): [Book!]!
    tags: [String!]!
  }

  type Mutation {
    retitle(title: String!): Book
  }

  type Book {
    id: ID!
    title: String!
    blurb: String!
    price: String!
    notes: JSON
    cover: Cover!
    lost: String
    ruined: String!
  }

  type Cover {
    colour: String!
    artist: String!
  }
`;

/**
 * A schema whose answers a test changes through `state`. Each slow value waits at the gate named
 * after it, such as "blurb b1", "item b2" or "end", and holds that name, so the wire shows it.
 */
export function createLibrary(pass) {
  const state = { edition: 1, ids: ["b1", "b2", "b3"], notes: { a: 1, list: [1, 2] } };
  const slow = (field) => async (parent) => {
    await pass(`${field} ${parent.id}`);
    return `${field} ${parent.id}, edition ${state.edition}`;
  };
  const fail = (gate) => async () => {
    await pass(gate);
    throw new Error(`${gate} in the flood`);
  };

  async function* stream(ids, toItem) {
    for (const id of ids) {
      await pass(`item ${id}`);
      yield toItem(id);
    }
    await pass("end");
  }
  const book = (id, title = `item ${id}, edition ${state.edition}`) => ({ id, title });

  const schema = createSchema({
    typeDefs,
    resolvers: {
      Query: {
        book: (_, { id }) => book(id),
        shelf: () => state.ids.map((id) => book(id)),
        books: (_, { offset }) => stream(state.ids.slice(offset, offset + 3), book),
        tags: () => stream(state.ids, (id) => book(id).title),
      },
      Mutation: { retitle: (_, { title }) => book("b1", title) },
      Book: {
        blurb: slow("blurb"),
        price: slow("price"),
        notes: () => state.notes,
        cover: ({ id }) => ({ id, colour: `colour ${state.edition}` }),
        lost: fail("lost"),
        ruined: fail("ruined"),
      },
      Cover: { artist: slow("artist") },
    },
  });
  return { schema, state };
}
