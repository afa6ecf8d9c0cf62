// Two ways to put a Relay query on show. Each gives `turnTo` and `leave`.

import { createElement as h, Suspense, useLayoutEffect } from "react";
import { RelayEnvironmentProvider, useFragment, useLazyLoadQuery } from "react-relay";
import Relay from "relay-runtime";
import { createPage } from "../src/react.ts";

/** A query's data as plain GraphQL. `read` gives a fragment's. A deleted row reads as null. */
function unmask(data, { note, summary }, read) {
  const row = (task) => (task && note ? { ...task, ...read(note, task) } : task);
  const { board, task } = data ?? {};
  if (!board) return task && { task: row(task) };
  const { tasks, feed } = board;
  return {
    board: {
      ...(summary && read(summary, board)),
      tasks: tasks?.filter(Boolean).map(row),
      feed: feed && { ...feed, edges: feed.edges?.map(({ node }) => ({ node: row(node) })) },
    },
  };
}

export function viewDirectly(environment, page, onData) {
  let held: { dispose(): void }[] = [];
  const subscriptions: typeof held = [];
  const release = (all) => all.splice(0).forEach((one) => one.dispose());

  function turnTo(id: string) {
    const operation = Relay.createOperationDescriptor(page.query, { id });
    function update() {
      release(subscriptions);
      function lookup(selector) {
        const snapshot = environment.lookup(selector);
        subscriptions.push(environment.subscribe(snapshot, update));
        return snapshot.data;
      }
      const read = (fragment, reference) => lookup(Relay.getSelector(fragment, reference));
      onData(unmask(lookup(operation.fragment), page, read));
    }

    release(held);
    const retained = environment.retain(operation);
    const fetching = Relay.fetchQuery(
      environment,
      page.query,
      { id },
      { fetchPolicy: "store-or-network" },
    ).subscribe({ error() {} });
    held = [retained, { dispose: () => fetching.unsubscribe() }];
    update();
  }

  return { turnTo, leave: () => [held, subscriptions].forEach(release) };
}

/** Each visit has a `fetchKey` of its own, or react-relay would not look at the store again. */
let visits = 0;

export function viewInReact(environment, page, onData) {
  /** What each component has on show, by the id of its record. The query's is under "". */
  const parts = new Map<string, unknown>();
  let isDue = false;

  function report() {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      onData(unmask(parts.get(""), page, (_, { id }) => parts.get(id)));
    });
  }

  function useOnShow(key: string, data: unknown) {
    useLayoutEffect(() => {
      parts.set(key, data);
      report();
      return () => (parts.delete(key), report());
    });
  }

  function Part({ fragment, owner }) {
    useOnShow(owner.id, useFragment(fragment, owner));
    return null;
  }

  function Page({ id, fetchKey }) {
    const data = useLazyLoadQuery(page.query, { id }, { fetchKey });
    useOnShow("", data);
    const { board, task } = Object(data);
    const rows = board?.tasks ?? board?.feed?.edges?.map(({ node }) => node) ?? [task];
    const section = (fragment, owner) =>
      fragment && owner && h(Suspense, { key: owner.id }, h(Part, { fragment, owner }));
    return [section(page.summary, board), ...rows.map((row) => section(page.note, row))];
  }

  const { render, unmount } = createPage();
  const turnTo = (id: string) =>
    render(
      h(RelayEnvironmentProvider, {
        environment,
        children: h(Suspense, null, h(Page, { id, fetchKey: ++visits })),
      }),
    );
  return { turnTo, leave: unmount };
}
