import { ApolloClient, ApolloLink, gql, HttpLink, InMemoryCache } from "@apollo/client";
import { Defer20220824Handler, GraphQL17Alpha9Handler } from "@apollo/client/incremental";
import { useQuery } from "@apollo/client/react";
import { offsetLimitPagination, print, relayStylePagination } from "@apollo/client/utilities";
import { createElement } from "react";
import { Observable } from "rxjs";
import { ADD, EDIT, EDITED, PING, queryOf, REMOVE } from "../src/documents.ts";
import { createPage, useShow } from "../src/react.ts";
import type { Driver } from "../src/types.ts";

const ignore = () => {};

function createClient(createTransport, setup) {
  const { side, dialect, url: uri, fetch, retry, saved = {} } = setup;
  const { link, incrementalHandler } =
    side === "tranche"
      ? createTransport({ uri, fetch, retry })
      : {
          link: new HttpLink({ uri, fetch }),
          incrementalHandler: new (dialect === "id"
            ? GraphQL17Alpha9Handler
            : Defer20220824Handler)(),
        };
  const socket = new ApolloLink(
    ({ query }) =>
      new Observable((observer) => setup.subscribe(print(query), (event) => observer.next(event))),
  );
  const fields = { page: offsetLimitPagination(), feed: relayStylePagination() };
  return new ApolloClient({
    cache: new InMemoryCache({ typePolicies: { Board: { fields } } }).restore(saved),
    link: ApolloLink.split(({ operationType }) => operationType === "subscription", socket, link),
    incrementalHandler,
  });
}

/** Gives `current()`, which has an `ObservableQuery`'s methods, with `turnTo` and `leave`. */
function watchDirectly(client, query, id, show) {
  const watched = client.watchQuery({ query, variables: { id } });
  const subscription = watched.subscribe(show);
  return {
    current: () => watched,
    turnTo: (id) => void watched.setVariables({ id }).catch(ignore),
    leave: () => subscription.unsubscribe(),
  };
}

function watchInReact(client, query, id, show) {
  let result;
  function Page({ id }) {
    result = useQuery(query, { client, variables: { id } });
    useShow(show, result);
    return null;
  }
  const page = createPage();
  const turnTo = (id) => page.render(createElement(Page, { id }));
  turnTo(id);
  return { current: () => result, turnTo, leave: page.unmount };
}

/** Changes a board's cached lists. `change` is given a list, and a way to make and to read an item. */
function editLists(cache, board, change) {
  cache.modify({
    id: `Board:${board}`,
    fields: {
      tasks: (tasks, { toReference, readField }) =>
        change(tasks, toReference, (task) => readField("id", task)),
      feed(feed, { toReference, readField }) {
        const toEdge = (task) => ({
          __typename: "TaskEdge",
          cursor: task.id,
          node: toReference(task),
        });
        return { ...feed, edges: change(feed.edges, toEdge, ({ node }) => readField("id", node)) };
      },
    },
  });
}

/** `createTransport` is `createIncrementalTransport`, from either entry point. */
export const apolloDriver = (createTransport): Driver => ({
  isNormalized: true,
  lists: ["whole", "offset", "cursor"],
  stockDialects: ["id", "2022"],

  start(setup) {
    const { list, directives, hooks } = setup;
    const client = createClient(createTransport, setup);
    const events = client.subscribe({ query: gql(EDITED) }).subscribe(ignore);
    const mutate = (text, options?) =>
      void client.mutate({ mutation: gql(text), ...options }).catch(ignore);
    const fieldName = { whole: "tasks", offset: "page", cursor: "feed" }[list];
    const evict = (board) => client.cache.evict({ id: `Board:${board}`, fieldName });

    return {
      watch(shape, id, show) {
        const query = gql(queryOf(shape, list, directives));
        const { current, ...rest } = (hooks ? watchInReact : watchDirectly)(
          client,
          query,
          id,
          show,
        );
        return {
          ...rest,
          refetch: () => void current().refetch().catch(ignore),
          poll() {
            current().startPolling(1);
            setTimeout(() => current().stopPolling(), 2);
          },
          loadMore({ offset, after }) {
            const variables = list === "offset" ? { offset } : { after };
            current().fetchMore({ variables }).catch(ignore);
          },
        };
      },

      edit(field, variables, guess) {
        const edit = { __typename: "Task", id: variables.id, [field]: guess };
        mutate(EDIT[field], { variables, optimisticResponse: guess && { edit } });
      },

      add(upkeep, variables) {
        const { board, atStart } = variables;
        function update(cache, { data }) {
          if (upkeep === "invalidate") evict(board);
          if (upkeep !== "update" && upkeep !== "bare") return;
          editLists(cache, board, (items, toItem) =>
            atStart ? [toItem(data.add.task), ...items] : [...items, toItem(data.add.task)],
          );
        }
        mutate(ADD[upkeep], {
          variables,
          update,
          refetchQueries: upkeep === "refetch" ? ["boardQuery"] : [],
        });
      },

      remove(upkeep, variables) {
        const { board, id } = variables;
        function update(cache) {
          if (upkeep === "invalidate") cache.evict({ id: `Task:${id}` });
          if (upkeep !== "update") return;
          editLists(cache, board, (items, _, idOf) => items.filter((item) => idOf(item) !== id));
        }
        mutate(REMOVE[upkeep], { variables, update });
      },

      ping: () => mutate(PING),
      evict,
      save: () => client.extract(),
      restore: (saved) => client.restore(saved),
      stop() {
        events.unsubscribe();
        client.stop();
      },
    };
  },
});
