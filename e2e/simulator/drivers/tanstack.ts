import {
  dehydrate,
  hydrate,
  MutationObserver,
  QueryClient,
  QueryObserver,
  useQuery,
} from "@tanstack/react-query";
import { incrementalQuery } from "@tranche/tanstack";
import { createElement } from "react";
import { ADD, EDIT, EDITED, PING, queryOf, REMOVE } from "../src/documents.ts";
import { createPage, useShow } from "../src/react.ts";
import type { Driver } from "../src/types.ts";

const ignore = () => {};

/** TanStack keeps an error beside old data until the next fetch ends. A new page does not show it. */
const toShown = ({ data, error, isFetching, isFetchedAfterMount }) => ({
  data: data?.data,
  error: isFetching && !isFetchedAfterMount ? undefined : (error ?? data?.errors?.[0]),
});

/** Gives `setOptions`, `refetch` and `leave`. */
function watchDirectly(client, options, show) {
  const observer = new QueryObserver(client, options);
  const leave = observer.subscribe((result) => show(toShown(result)));
  show(toShown(observer.getCurrentResult()));
  return {
    setOptions: (next) => observer.setOptions(next),
    refetch: () => observer.refetch(),
    leave,
  };
}

function watchInReact(client, options, show) {
  let result;
  function Page(props) {
    result = useQuery(props.options, client);
    useShow(show, toShown(result));
    return null;
  }
  const page = createPage();
  const setOptions = (next) => page.render(createElement(Page, { options: next }));
  setOptions(options);
  return { setOptions, refetch: () => result.refetch(), leave: page.unmount };
}

/** TanStack Query reads no response in parts, so the `stock` side is the control again. */
export const tanstackDriver: Driver = {
  isNormalized: false,
  lists: ["whole"],
  stockDialects: ["id", "2022", "flat"],

  start(setup) {
    const { side, url, fetch, retry, hooks, saved } = setup;
    const queries = { staleTime: Infinity, gcTime: Infinity, retry: false };
    const client = new QueryClient({ defaultOptions: { queries } });
    if (saved) hydrate(client, saved);

    async function post(query, variables) {
      const body = JSON.stringify({ query, variables });
      const result = await (await fetch(url, { method: "POST", body })).json();
      if (result.errors) throw new Error(result.errors[0].message);
      return result;
    }

    function optionsOf(shape, id) {
      const query = queryOf(shape, "whole", side === "tranche" ? setup.directives : "none");
      const variables = { id };
      const own = { queryKey: [shape, id] };
      // The key is the app's own on every side, so that the stock client finds what Tranche saved.
      return side === "tranche"
        ? { ...incrementalQuery({ url, fetch, retry, query, variables }), ...own }
        : { queryFn: () => post(query, variables), ...own };
    }

    function mutate(text, variables, onSuccess: (data) => unknown = ignore) {
      const mutationFn = async () => (await post(text, variables)).data;
      new MutationObserver(client, { mutationFn, onSuccess }).mutate().catch(ignore);
    }

    /** The queries that read a board, or one of its tasks. */
    const about = (id) => ({ predicate: ({ queryKey }) => queryKey[1][0] === id[0] });
    const invalidate = (id) => void client.invalidateQueries(about(id));

    /** `setQueryData` makes any query fresh, so the app leaves alone those that await their next reader. */
    function editData(id, change) {
      const predicate = (query) =>
        about(id).predicate(query) && (query.isActive() || !query.state.isInvalidated);
      client.setQueriesData({ predicate }, (old) => old && { ...old, data: change(old.data) });
    }
    const editList = (id, change) =>
      editData(id, (data) =>
        data.board ? { board: { ...data.board, tasks: change(data.board.tasks) } } : data,
      );

    function editTask(edit) {
      const change = (task) => (task.id === edit.id ? { ...task, ...edit } : task);
      editData(edit.id, ({ task, board }) =>
        task ? { task: change(task) } : { board: { ...board, tasks: board.tasks.map(change) } },
      );
    }

    /** Gets the outcome of `add` or `remove` into the cache. `update` edits a list by hand. */
    function keepUp(upkeep, board, change, update) {
      if (upkeep === "list") editList(board, () => change.board.tasks);
      else if (upkeep === "update") editList(board, update);
      else invalidate(board);
    }

    const unsubscribe = setup.subscribe(EDITED, ({ data }: { data? }) => editTask(data.edited));

    return {
      watch(shape, id, show) {
        const watch = hooks ? watchInReact : watchDirectly;
        const { setOptions, refetch, leave } = watch(client, optionsOf(shape, id), show);
        return {
          leave,
          refetch: () => void refetch(),
          turnTo: (next) => setOptions(optionsOf(shape, (id = next))),
          poll() {
            setOptions({ ...optionsOf(shape, id), refetchInterval: 2 });
            setTimeout(() => setOptions(optionsOf(shape, id)), 3);
          },
        };
      },

      // Any fetch undoes a guess in this cache, so an app that polls shows its guesses beside it.
      edit: (field, variables) => mutate(EDIT[field], variables, ({ edit }) => editTask(edit)),

      add: (upkeep, variables) =>
        mutate(ADD[upkeep], variables, ({ add }) =>
          keepUp(upkeep, variables.board, add, (tasks) =>
            variables.atStart ? [add.task, ...tasks] : [...tasks, add.task],
          ),
        ),

      remove: (upkeep, variables) =>
        mutate(REMOVE[upkeep], variables, ({ remove }) =>
          keepUp(upkeep, variables.board, remove, (tasks) =>
            tasks.filter(({ id }) => id !== variables.id),
          ),
        ),

      ping: () => mutate(PING, {}),
      evict: invalidate,
      save: () => dehydrate(client),
      restore: (state) => hydrate(client, state),
      stop() {
        unsubscribe();
        client.clear();
      },
    };
  },
};
