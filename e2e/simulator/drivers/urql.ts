import {
  cacheExchange,
  Client,
  createRequest,
  fetchExchange,
  gql,
  makeOperation,
  subscriptionExchange,
} from "@urql/core";
import { cacheExchange as graphcache } from "@urql/exchange-graphcache";
import { relayPagination, simplePagination } from "@urql/exchange-graphcache/extras";
import { createElement } from "react";
import { Provider, useQuery } from "urql";
import { ADD, EDIT, EDITED, PING, queryOf, REMOVE } from "../src/documents.ts";
import { createPage, useShow } from "../src/react.ts";
import type { Driver } from "../src/types.ts";

const ignore = () => {};
const NETWORK = { requestPolicy: "network-only" } as const;
const LIST_FIELDS = new Set(["tasks", "feed"]);

/** An operation that the app's own exchange answers, since only an updater can reach Graphcache. */
const EVICT = "subscription ($board: ID!) { evict(board: $board) }";

function invalidateLists(cache, id) {
  const board = { __typename: "Board", id };
  for (const { fieldName, fieldKey } of cache.inspectFields(board)) {
    // `simplePagination` throws on a page that is invalidated while a mutation is optimistic.
    if (fieldName === "page") cache.link(board, fieldKey, null);
    else if (LIST_FIELDS.has(fieldName)) cache.invalidate(board, fieldKey);
  }
}

/** Changes a board's cached lists. `change` is given a list, and a way to make and to read an item. */
function editLists(cache, id, change) {
  const board = { __typename: "Board", id };
  const tasks = cache.resolve(board, "tasks");
  const idOf = (task) => cache.resolve(task, "id");
  if (tasks)
    cache.link(
      board,
      "tasks",
      change(tasks, (task) => task, idOf, true),
    );

  for (const { fieldName, fieldKey, arguments: given } of cache.inspectFields(board)) {
    const page = fieldName === "feed" && cache.resolve(board, fieldKey);
    const edges = page && cache.resolve(page, "edges");
    if (!edges) continue;
    const toEdge = (node) => {
      const edge = { __typename: "TaskEdge", id: node.id, cursor: node.id, node };
      cache.writeFragment(gql("fragment Edge on TaskEdge { cursor node { id } }"), edge);
      return edge;
    };
    const nodeIdOf = (edge) => idOf(cache.resolve(edge, "node"));
    cache.link(page, "edges", change(edges, toEdge, nodeIdOf, !given.after));
  }
}

function createGraphcache(saved) {
  const upkeepOf = (info) => info.variables.upkeep;
  return graphcache({
    keys: { Change: () => null },
    resolvers: {
      Board: { page: simplePagination({ offsetArgument: "offset" }), feed: relayPagination() },
    },
    storage: {
      readData: async () => ({ ...saved }),
      writeData: async (entries) => void Object.assign(saved, entries),
    },
    optimistic: {
      edit: ({ id }, _, { variables: { guess } }) =>
        guess ? { __typename: "Task", id, title: guess } : null,
    },
    updates: {
      Subscription: { evict: (_, { board }, cache) => invalidateLists(cache, board) },
      Mutation: {
        edit: ignore,
        ping: ignore,
        add(result, { board, atStart }, cache, info) {
          const { task } = result.add as { task: unknown };
          if (upkeepOf(info) === "invalidate") invalidateLists(cache, board);
          if (!["update", "bare"].includes(upkeepOf(info))) return;
          editLists(cache, board, (items, toItem, _, isFirstPage) =>
            !isFirstPage ? items : atStart ? [toItem(task), ...items] : [...items, toItem(task)],
          );
        },
        remove(_, { board, id }, cache, info) {
          if (upkeepOf(info) === "invalidate")
            cache.invalidate({ __typename: "Task", id: id as string });
          if (upkeepOf(info) !== "update") return;
          editLists(cache, board, (items, _, idOf) => items.filter((item) => idOf(item) !== id));
        },
      },
    },
  });
}

function createClient(adapter, cache, setup) {
  const { side, url, fetch, retry } = setup;
  const socket = subscriptionExchange({
    forwardSubscription: ({ query }) => ({
      subscribe(observer) {
        if (!query!.includes("evict")) {
          return { unsubscribe: setup.subscribe(query, (event) => observer.next(event)) };
        }
        observer.next({ data: { evict: true }, hasNext: false });
        return { unsubscribe: ignore };
      },
    }),
  });
  const exchanges =
    side === "tranche"
      ? [adapter.unfinishedExchange(), cache, adapter.incrementalExchange({ retry })]
      : [cache];
  exchanges.push(fetchExchange, socket);
  return new Client({ url, fetch, preferGetMethod: false, exchanges });
}

/** Each of these two gives `setVariables`, `refetch` and `leave`. */
function watchDirectly(client, query, variables, show) {
  let operation;
  let subscription;
  function setVariables(next) {
    subscription?.unsubscribe();
    operation = client.createRequestOperation("query", createRequest(query, next));
    subscription = client.executeRequestOperation(operation).subscribe(show);
  }
  setVariables(variables);
  return {
    setVariables,
    refetch: () => client.reexecuteOperation(makeOperation("query", operation, NETWORK)),
    leave: () => subscription.unsubscribe(),
  };
}

function watchInReact(client, query, variables, show) {
  let execute;
  function Page({ variables }) {
    const [result, executeQuery] = useQuery({ query, variables });
    execute = executeQuery;
    useShow(show, result);
    return null;
  }
  const page = createPage();
  const setVariables = (variables) =>
    page.render(createElement(Provider, { value: client }, createElement(Page, { variables })));
  setVariables(variables);
  return { setVariables, refetch: () => execute(NETWORK), leave: page.unmount };
}

/** `adapter` is either entry point. */
export const urqlDriver = (adapter, isNormalized: boolean): Driver => ({
  isNormalized,
  answersHideGuesses: true,
  savesDataUnderRefetch: true,
  // The document cache has no way to join pages.
  lists: isNormalized ? ["whole", "offset", "cursor"] : ["whole"],
  stockDialects: ["2022", "id"],

  can(action) {
    if (action === "restore") return false;
    return isNormalized || !["evict", "reload", "reloadOnStock"].includes(action);
  },

  async start(setup) {
    const { list, directives, hooks } = setup;
    const saved = { ...(setup.saved as object) };
    const client = createClient(
      adapter,
      isNormalized ? createGraphcache(saved) : cacheExchange,
      setup,
    );
    await adapter.preload?.();
    const events = client
      .subscription(EDITED, {}, { additionalTypenames: ["Task"] })
      .subscribe(ignore);
    const boards = new Set<{ refetch(): void; rewind(board: string): unknown }>();
    const mutate = (text, variables) => client.mutation(text, variables).toPromise();

    return {
      watch(shape, id, show) {
        const query = queryOf(shape, list, directives);
        const watch = hooks ? watchInReact : watchDirectly;
        const { setVariables, refetch, leave } = watch(client, query, { id }, show);
        const watcher = {
          refetch,
          poll: () => void setTimeout(refetch, 1),
          rewind: (board) => board === id && setVariables({ id }),
          turnTo: (next) => setVariables({ id: (id = next) }),
          loadMore: ({ offset, after }) =>
            setVariables(list === "offset" ? { id, offset } : { id, after }),
          leave: () => (boards.delete(watcher), leave()),
        };
        if (shape === "board") boards.add(watcher);
        return watcher;
      },

      edit: (field, variables, guess) =>
        void mutate(EDIT[field], { ...variables, ...(isNormalized && { guess }) }),

      add(upkeep, variables) {
        void mutate(ADD[upkeep], { ...variables, upkeep }).then(() => {
          if (upkeep === "refetch") for (const watcher of boards) watcher.refetch();
        });
      },

      remove: (upkeep, variables) => void mutate(REMOVE[upkeep], { ...variables, upkeep }),
      ping: () => void mutate(PING, {}),
      evict(board) {
        // A hook asks only for its last page, so an app that drops the pages starts from the first.
        if (list !== "whole") for (const watcher of boards) watcher.rewind(board);
        void client.subscription(EVICT, { board }).toPromise();
      },
      save: () => saved,
      stop: () => events.unsubscribe(),
    };
  },
});
