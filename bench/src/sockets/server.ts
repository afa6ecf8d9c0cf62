import { createSchema, createYogaHandler, listen } from "@tranche/example-server";
import { nextTurn } from "../clients/delivery.ts";
import { createItem } from "../clients/items.ts";
import type { ServerOptions } from "./start-server.ts";

const { count, together, keepAlive } = JSON.parse(process.argv[2]!) as ServerOptions;
const waiting: (() => void)[] = [];

/** Resolves once `together` operations are open at the same time. */
function gather(): Promise<void> {
  return new Promise((resolve) => {
    if (waiting.push(resolve) === together) for (const release of waiting.splice(0)) release();
  });
}

const schema = createSchema({
  typeDefs: /* GraphQL */ `
    type Query {
      items: [Item!]!
    }
    type Item {
      id: ID!
      name: String!
      price: Int!
    }
  `,
  resolvers: {
    Query: {
      async *items() {
        await gather();
        for (let n = 0; n < count; n++) {
          await nextTurn();
          yield createItem(n);
        }
      },
    },
  },
});

const yoga = createYogaHandler({ schema });
const { url, server } = await listen((request, response) => {
  // Yoga would ask to keep the connection, whatever the server's own setting.
  if (!keepAlive) response.once("finish", () => request.socket.end());
  return yoga(request, response);
});
// A client that is busy for seconds would otherwise reuse a connection that has been closed.
server.keepAliveTimeout = 0;

process.once("disconnect", () => process.exit());
process.send!(url);
