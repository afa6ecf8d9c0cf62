// One query, its payloads in each dialect, and what can go wrong with them on the way.
import { executeQuery } from "@tranche/core";
import { replay, startGraphQLServer } from "@tranche/e2e-support";
import { createSchema } from "@tranche/example-server";

const typeDefs = `
  type Query { product: Product }
  type Product { id: ID!, name: String, stock: Int, reviews: [Review] }
  type Review { id: ID!, text: String }`;

const query = `
  query ShopQuery { product { id name ...Stock @defer reviews @stream(initialCount: 0) { id text } } }
  fragment Stock on Product { stock }`;

export const operation = { schema: typeDefs, query };

const reviews = ["Pours well", "Quiet"].map((text, at) => ({ id: `review ${at}`, text }));
export const WHOLE = { product: { id: "kettle", name: "Kettle", stock: 3, reviews } };

const nextTurn = (value) => new Promise((resolve) => setImmediate(resolve, value));
const resolvers = {
  Query: { product: () => WHOLE.product },
  Product: {
    stock: ({ stock }) => nextTurn(stock),
    async *reviews() {
      for (const review of reviews) yield await nextTurn(review);
    },
  },
};

async function askServer(mode, request) {
  const server = await startGraphQLServer(mode, createSchema({ typeDefs, resolvers }));
  const payloads = [];
  const onPayload = (payload) => payloads.push(payload);
  try {
    await executeQuery({ ...request, url: server.url, accept: server.accept, onPayload }).final();
  } finally {
    await server.close();
  }
  return payloads;
}

/** A payload for each fragment and item, with the end marked as both graphql-helix and Relay do. */
function flatten([first, ...later]) {
  const patches = later
    .flatMap(({ incremental = [] }) => incremental)
    .flatMap(({ items, path, ...entry }) =>
      items
        ? items.map((data, at) => ({ ...entry, data, path: path.with(-1, path.at(-1) + at) }))
        : { ...entry, path },
    );
  return [first, ...patches].map((payload, at) => {
    const hasNext = at < patches.length;
    return { ...payload, hasNext, extensions: { is_final: !hasNext } };
  });
}

const DIALECTS = {
  id: (request) => askServer("graphql 17", request),
  2022: (request) => askServer("Yoga 2022", request),
  flat: async (request) => flatten(await askServer("Yoga 2022", request)),
};

const CLOSE = "\r\n-----\r\n";
const part = (json) => `\r\n---\r\nContent-Type: application/json; charset=utf-8\r\n\r\n${json}`;

/** Each turns the JSON of a response's payloads into its body. */
export const BODIES = {
  whole: (texts) => [...texts.map(part), CLOSE],
  cut: ([first]) => [part(first), "\r\n---"],
  broken: (texts) => BODIES.whole(texts.map((text) => text.replace('"stock":', '"stock"'))),
};

/** A `fetch` that has a real server answer the client's own query, and sends that in this body. */
export const serve = (dialect, toBody) => async (url, init) => {
  const request = init.body
    ? JSON.parse(init.body)
    : { query: new URL(url).searchParams.get("query") };
  const payloads = await DIALECTS[dialect]({ query: request.query });
  const chunks = toBody(payloads.map((payload) => JSON.stringify(payload)));
  const contentType = 'multipart/mixed; boundary="-"';
  return replay({ status: 200, contentType, chunks, ending: "clean" });
};
