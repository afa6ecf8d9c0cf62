import type { Directives, List, Shape } from "./types.ts";

export const PAGE_SIZE = 3;

export const SCHEMA = `
  directive @defer(if: Boolean! = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT
  directive @stream(if: Boolean! = true, label: String, initialCount: Int! = 0) on FIELD

  type Query { board(id: ID!): Board  task(id: ID!): Task }
  type Board {
    id: ID!
    summary: String!
    tasks: [Task!]!
    page(offset: Int!, limit: Int!): [Task!]!
    feed(first: Int, after: String): TaskConnection!
  }
  type Task { id: ID!  title: String!  note: String! }
  type TaskConnection { edges: [TaskEdge!]!  pageInfo: PageInfo! }
  type TaskEdge { cursor: String!  node: Task! }
  type PageInfo { startCursor: String  endCursor: String  hasNextPage: Boolean!  hasPreviousPage: Boolean! }
  type Change { task: Task!  board: Board! }
  type Counter { id: ID!  count: Int! }
  type Mutation {
    edit(id: ID!, title: String, note: String): Task!
    add(board: ID!, atStart: Boolean!): Change!
    remove(board: ID!, id: ID!): Change!
    ping: Counter!
  }
  type Subscription { edited: Task! }`;

const LISTS = {
  whole: { variables: "", select: (stream: string, row: string) => `tasks ${stream} { ${row} }` },
  offset: {
    variables: ", $offset: Int! = 0",
    select: (stream: string, row: string) =>
      `page(offset: $offset, limit: ${PAGE_SIZE}) ${stream} { ${row} }`,
  },
  cursor: {
    variables: ", $after: String",
    select: (stream: string, row: string) => `feed(first: ${PAGE_SIZE}, after: $after) {
      edges ${stream} { cursor node { ${row} } } pageInfo { endCursor hasNextPage } }`,
  },
};

/** The text of a query. Its fragments are named, as Relay needs. */
export function queryOf(shape: Shape, list: List, directives: Directives): string {
  const has = (name: Directives) => shape !== "titles" && [name, "both"].includes(directives);
  const stream = has("stream") ? "@stream(initialCount: 1)" : "";
  const defer = has("defer") ? "@defer" : "";
  const note = `...${shape}Note ${defer}`;
  const noteFragment = `fragment ${shape}Note on Task { note }`;
  const { variables, select } = LISTS[list];
  const board = (row: string, rest = "") =>
    `query ${shape}Query($id: ID!${variables}) { board(id: $id) { id ${select(stream, row)} ${rest} } }`;

  return {
    board: `${board(`id title ${note}`, `...boardSummary ${defer}`)} ${noteFragment}
      fragment boardSummary on Board { summary }`,
    titles: board("id title"),
    notes: `${board(`id ${note}`)} ${noteFragment}`,
    detail: `query detailQuery($id: ID!) { task(id: $id) { id title ${note} } } ${noteFragment}`,
  }[shape];
}

const edit = (field: string) =>
  `mutation ${field}Mutation($id: ID!, $value: String!) { edit(id: $id, ${field}: $value) { id ${field} } }`;
const add = (name: string, result: string) =>
  `mutation ${name}Mutation($board: ID!, $atStart: Boolean!) { add(board: $board, atStart: $atStart) { ${result} } }`;
const remove = (name: string, result: string) =>
  `mutation ${name}Mutation($board: ID!, $id: ID!) { remove(board: $board, id: $id) { ${result} } }`;
const WHOLE_LIST = "board { id tasks { id title note } }";

export const EDIT = { title: edit("title"), note: edit("note") };
export const PING = "mutation pingMutation { ping { id count } }";
export const EDITED = "subscription editedSubscription { edited { id title } }";

/** By the app's upkeep. */
export const ADD = {
  list: add("addList", WHOLE_LIST),
  update: add("addUpdate", "task { id title note }"),
  bare: add("addBare", "task { id title }"),
  refetch: add("addRefetch", "task { id }"),
  invalidate: add("addInvalidate", "task { id }"),
};

export const REMOVE = {
  list: remove("removeList", WHOLE_LIST),
  update: remove("removeUpdate", "task { id }"),
  bare: remove("removeBare", "task { id }"),
  refetch: remove("removeRefetch", "task { id }"),
  invalidate: remove("removeInvalidate", "task { id }"),
};
