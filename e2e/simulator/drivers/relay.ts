import { meros } from "meros/browser";
import Relay from "relay-runtime";
import { ADD, EDIT, EDITED, PING, REMOVE } from "../src/documents.ts";
import type { Driver, Setup } from "../src/types.ts";
import { compiled, connectionKey, LISTS, pageOf } from "./relay-artifacts.ts";
import { viewDirectly, viewInReact } from "./relay-views.ts";

const { ConnectionHandler, Observable } = Relay;
const ignore = () => {};

/** Relay ships no network layer. This is the usual one that streams. */
const merosFetch =
  ({ url, fetch }: Setup) =>
  ({ text: query }, variables) =>
    Observable.create((sink) => {
      const request = new AbortController();
      async function forward() {
        const body = JSON.stringify({ query, variables });
        const parts = await meros(
          await fetch(url, { method: "POST", body, signal: request.signal }),
        );
        if (parts instanceof Response) return sink.next(await parts.json());
        for await (const part of parts) if ("data" in Object(part.body)) sink.next(part.body);
      }
      forward().then(
        () => sink.complete(),
        (error) => sink.closed || sink.error(error),
      );
      return () => request.abort();
    });

/** `onOutcome` hears that a request has begun, with no error, and of each of its failures. */
function createEnvironment(createTransport, setup: Setup, signal, onOutcome) {
  const { side, url, fetch, retry, saved } = setup;
  const onFragmentError = (error, { params, variables }) => onOutcome(params, variables, error);
  const { fetchFn, log } =
    side === "tranche"
      ? createTransport({ url, fetch, retry, signal, onFragmentError })
      : { fetchFn: merosFetch(setup), log: undefined };
  const network = Relay.Network.create(
    (params, variables, ...rest) =>
      fetchFn(params, variables, ...rest).do({
        start: () => variables.after == null && onOutcome(params, variables),
        error: (error) => onOutcome(params, variables, error),
      }),
    ({ text }) =>
      Observable.create<never>((sink) =>
        setup.subscribe(text!, (event) => sink.next(event as never)),
      ),
  );
  const store = new Relay.Store(new Relay.RecordSource(saved as never));
  return new Relay.Environment({ network, store, log, relayFieldLogger: ignore });
}

/** Changes a board's cached list, and each of its connections. */
function editLists(store, id, editTasks, editConnection) {
  const board = store.get(id);
  const tasks = board?.getLinkedRecords("tasks");
  if (tasks) board.setLinkedRecords(editTasks(tasks.filter(Boolean)), "tasks");
  for (const shape of ["board", "titles"] as const) {
    const connection = board && ConnectionHandler.getConnection(board, connectionKey(shape));
    if (connection) editConnection(connection);
  }
}

/**
 * `createTransport` is `createRelayTransport`, from either entry point. `canRender` is false where
 * react-relay would run on another version of the runtime.
 */
export const relayDriver = (createTransport, canRender = true): Driver => ({
  isNormalized: true,
  lists: LISTS,
  stockDialects: ["flat"],

  start(setup) {
    const { list, directives, hooks } = setup;
    const mounted = new Set<{ refetch; refetchIfMissing; hear; shape }>();
    // react-relay leaves a query running when it unmounts, but a page that has gone sends no retry.
    const unload = new AbortController();
    const environment = createEnvironment(createTransport, setup, unload.signal, (...outcome) =>
      mounted.forEach(({ hear }) => hear(...outcome)),
    );
    const subscription = compiled(EDITED);
    const events = Relay.requestSubscription(environment, { subscription, variables: {} });
    const mutate = (text, options = {}) =>
      void Relay.commitMutation(environment, {
        mutation: compiled(text),
        variables: {},
        onError: ignore,
        ...options,
      });

    return {
      watch(shape, id, show) {
        const page = pageOf(shape, list, directives);
        let [data, error]: unknown[] = [];
        let requests: { unsubscribe(): void }[] = [];
        let invalidation;
        const view = (hooks && canRender ? viewInReact : viewDirectly)(environment, page, (next) =>
          show({ data: (data = next), error }),
        );
        const keep = (request) => void requests.push(request.subscribe({ error: ignore }));
        const request = (variables = {}) =>
          keep(Relay.fetchQuery(environment, page.query, { id, ...variables }));
        const operation = (cacheConfig?) =>
          Relay.createOperationDescriptor(page.query, { id }, cacheConfig);

        function stopRequests() {
          for (const one of requests) one.unsubscribe();
          requests = [];
          invalidation?.dispose();
        }

        function turnTo(next: string) {
          stopRequests();
          [id, data, error] = [next];
          const store = environment.getStore();
          invalidation = store.subscribeToInvalidationState(
            store.lookupInvalidationState([id]),
            () => queueMicrotask(() => mounted.has(watcher) && request()),
          );
          view.turnTo(id);
        }

        const watcher = {
          shape,
          turnTo,
          refetch: () => request(),
          refetchIfMissing: () =>
            environment.check(operation()).status !== "available" && request(),
          poll: () => keep(environment.execute({ operation: operation({ poll: 1e9 }) })),
          loadMore: ({ after }) => request({ after }),
          hear({ name }, variables, failure?) {
            if (name !== page.query.params.name || variables.id !== id || error === failure) return;
            show({ data: data as never, error: (error = failure) });
          },
          leave() {
            mounted.delete(watcher);
            stopRequests();
            view.leave();
          },
        };
        mounted.add(watcher);
        turnTo(id);
        return watcher;
      },

      edit(field, variables, guess) {
        const optimisticResponse = guess && { edit: { id: variables.id, [field]: guess } };
        mutate(EDIT[field], { variables, optimisticResponse });
      },

      add(upkeep, variables) {
        const { board, atStart } = variables;
        function updater(store) {
          if (upkeep === "invalidate") store.get(board)?.invalidateRecord();
          if (upkeep !== "update" && upkeep !== "bare") return;
          const task = store.getRootField("add").getLinkedRecord("task");
          editLists(
            store,
            board,
            (tasks) => (atStart ? [task, ...tasks] : [...tasks, task]),
            (connection) =>
              ConnectionHandler.insertEdgeBefore(
                connection,
                ConnectionHandler.createEdge(store, connection, task, "TaskEdge"),
              ),
          );
        }
        function onCompleted() {
          for (const { shape, refetch, refetchIfMissing } of mounted) {
            if (upkeep === "refetch" && shape === "board") refetch();
            if (upkeep === "bare") refetchIfMissing();
          }
        }
        mutate(ADD[upkeep], { variables, updater, onCompleted });
      },

      remove(upkeep, variables) {
        const { board, id } = variables;
        function updater(store) {
          if (upkeep === "invalidate") store.delete(id);
          if (upkeep !== "update") return;
          editLists(
            store,
            board,
            (tasks) => tasks.filter((task) => task.getDataID() !== id),
            (connection) => ConnectionHandler.deleteNode(connection, id),
          );
        }
        mutate(REMOVE[upkeep], { variables, updater });
      },

      ping: () => mutate(PING),
      evict: (board) => environment.commitUpdate((store) => store.get(board)?.invalidateRecord()),
      save: () => environment.getStore().getSource().toJSON(),
      restore(saved) {
        environment.getStore().publish(new Relay.RecordSource(saved as never));
        environment.getStore().notify();
      },
      stop() {
        events.dispose();
        unload.abort();
      },
    };
  },
});
