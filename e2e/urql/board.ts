import { createGates, startGraphQLServer } from "@tranche/e2e-support";
import { createSchema } from "@tranche/example-server";
import { onTestFinished } from "vitest";

export const TASKS = "query Tasks { board { id tasks @stream(initialCount: 1) { id title } } }";
export const ALL_TASKS = ["t1", "t2", "t3", "t4"];

export const taskIds = ({ data }) => data?.board.tasks.map(({ id }) => id);

const TYPES = `
  type Query { board: Board, tags: [String!]! }
  type Board {
    id: ID!
    summary: String!
    owner: Owner
    tasks(status: String): [Task!]!
    page(skip: Int!, limit: Int!): [Task!]!
    feed(first: Int!, after: String): TaskConnection!
  }
  type Owner { id: ID!, name: String, bio: String }
  type Task { id: ID!, title: String!, note: String! }
  type TaskConnection { edges: [TaskEdge!]!, pageInfo: PageInfo! }
  type TaskEdge { cursor: String!, node: Task! }
  type PageInfo { endCursor: String, hasNextPage: Boolean! }
  type Theme { id: ID! }
  type Mutation { edit(id: ID!, title: String!): Task!, add: Task!, remove(id: ID!): ID!, theme: Theme! }`;

/**
 * A board whose mutations last. A query is answered from the data of the moment when it came, and
 * waits at the gates `summary`, `bio`, `note` and a task's id, alone and followed by its number.
 * A gate among `failing` throws.
 */
export async function startBoard(...held) {
  const gates = createGates(...held);
  const failing = new Set();
  const rows = ALL_TASKS.map((id) => ({ id, title: `title of ${id}` }));
  let queries = 0;

  async function pass(gate, number?) {
    await gates.pass(gate);
    await gates.pass(`${gate} ${number}`);
    if (failing.has(gate)) throw new Error(`No ${gate}.`);
    return gate;
  }
  const toTask = (row, number?) => ({ ...row, note: () => pass("note", number) });

  function board() {
    const number = ++queries;
    const tasks = rows.map((row) => toTask(row, number));
    async function* stream(list, wrap = (task) => task) {
      for (const task of list) {
        await pass(task.id, number);
        yield wrap(task);
      }
    }
    return {
      id: "b",
      summary: () => pass("summary", number),
      owner: { id: "o", name: "Ada", bio: () => pass("bio", number) },
      tasks: () => stream(tasks),
      page: ({ skip, limit }) => stream(tasks.slice(skip, skip + limit)),
      feed({ first, after }) {
        const start = tasks.findIndex(({ id }) => id === after) + 1;
        const page = tasks.slice(start, start + first);
        return {
          edges: () => stream(page, (node) => ({ cursor: node.id, node })),
          pageInfo: { endCursor: page.at(-1).id, hasNextPage: start + first < tasks.length },
        };
      },
    };
  }

  const indexOf = (id) => rows.findIndex((row) => row.id === id);
  const Query = {
    board,
    async *tags() {
      for (const tag of ["red", "green"]) yield await pass(tag);
    },
  };
  const Mutation = {
    edit: (_, { id, title }) => toTask(Object.assign(rows[indexOf(id)], { title })),
    add: () => toTask(rows[rows.push({ id: `t${rows.length + 1}`, title: "new" }) - 1]),
    remove: (_, { id }) => rows.splice(indexOf(id), 1)[0].id,
    theme: () => ({ id: "dark" }),
  };
  const schema = createSchema({ typeDefs: TYPES, resolvers: { Query, Mutation } });
  const server = await startGraphQLServer("Yoga id-based", schema);
  onTestFinished(() => {
    gates.releaseAll();
    return server.close();
  });
  const cut = () => server.server.closeAllConnections();
  return { ...server, schema, gates, failing, rows, cut, queries: () => queries };
}

export const edit = (client, id, title) =>
  client.mutation(
    "mutation ($id: ID!, $title: String!) { edit(id: $id, title: $title) { id title } }",
    { id, title },
  );
