import { backoff, executeQuery, handOver, takeOver } from "@tranche/core";
import { useReady, useResult } from "@tranche/react";
import { memo, StrictMode, Suspense, useLayoutEffect } from "react";
import { flushSync } from "react-dom";
import { describe, expect, test } from "vitest";
import { patch, startManually } from "../support/manual.ts";
import { ErrorBoundary, eventually, render } from "../support/page.tsx";

const QUERY = `{ name ... @defer(label: "a") { a } ... @defer(label: "b") { b } }`;
const START = { data: { name: "Kettle" }, hasNext: true };

const Name = ({ execution }) => useResult(execution).data.name;
const Field = ({ execution, label }) => useReady(execution, label).data[label];

const guard = (children) => (
  <StrictMode>
    [
    <ErrorBoundary>
      <Suspense fallback="…">{children}</Suspense>
    </ErrorBoundary>
    ]
  </StrictMode>
);

function Sections({ execution }) {
  return (
    <>
      {guard(<Name execution={execution} />)}
      {guard(<Field execution={execution} label="a" />)}
      {guard(<Field execution={execution} label="b" />)}
    </>
  );
}

test("each boundary opens when its fragment is whole", async () => {
  const { execution, send } = startManually(QUERY);
  const page = render(<Sections execution={execution} />);
  await page.shows("[…][…][…]");
  send(START);
  send(patch("b", [], { b: 2 }));
  await page.shows("[Kettle][…][2]");
  send(patch("a", [], { a: 1 }));
  await page.shows("[Kettle][1][2]");
});

test("what has already arrived shows without a fallback", async () => {
  const { execution, send } = startManually(QUERY);
  send(START);
  send(patch("a", [], { a: 1 }));
  await eventually(() => execution.getSnapshot().data?.a).toBe(1);
  const page = render(null);
  flushSync(() => page.render(<Sections execution={execution} />));
  expect(page.container.textContent).toBe("[Kettle][1][…]");
});

test("an execution that a test has made up works too", async () => {
  const result = { data: { name: "Kettle", a: 1, b: 2 }, errors: [], hasNext: false };
  const promise = Promise.resolve(result);
  const execution = {
    first: () => promise,
    ready: () => promise,
    getSnapshot: () => result,
    subscribe: () => () => {},
  };
  await render(<Sections execution={execution} />).shows("[Kettle][1][2]");
});

test("a failed fragment reaches only its own error boundary", async () => {
  const { execution, send } = startManually(QUERY);
  const page = render(<Sections execution={execution} />, { expectsErrors: true });
  send(START);
  send(patch("a", [], null, { errors: [{ message: "Down", path: ["a"] }] }));
  await page.shows("[Kettle][Failed: FragmentError][…]");
});

test("a cut spares only the fragments that are whole", async () => {
  const { execution, send, cut } = startManually(QUERY);
  const page = render(<Sections execution={execution} />, { expectsErrors: true });
  send(START);
  send(patch("a", [], { a: 1 }));
  await page.shows("[Kettle][1][…]");
  cut();
  await page.shows("[Failed: TRUNCATED][1][Failed: TRUNCATED]");
});

test("both hooks follow a subscription from event to event", async () => {
  const { execution, send } = startManually(`subscription ${QUERY}`);
  const page = render(<Sections execution={execution} />);
  for (const name of ["One", "Two"]) {
    send({ data: { name }, hasNext: true });
    send(patch("a", [], { a: `${name} a` }));
    send({ ...patch("b", [], { b: `${name} b` }), hasNext: false });
    await page.shows(`[${name}][${name} a][${name} b]`);
  }
});

describe.each([
  ["here", (execution) => execution],
  ["before a hand-over", (execution) => takeOver(handOver(execution))],
])("after a retry %s", (_where, cross) => {
  /** Shows a first response with fragment "a", cuts it, and answers again with `patchOfA`. */
  async function retryWith(patchOfA, options?) {
    const cut = Promise.withResolvers<void>();
    async function* first() {
      yield* [START, patch("a", [], { a: "old" })];
      await cut.promise;
    }
    async function* second() {
      yield { data: { name: "Scale" }, hasNext: true };
      yield* [patchOfA, { ...patch("b", [], { b: 2 }), hasNext: false }];
    }
    const responses = [first(), second()];
    const retry = backoff({ delayMs: 1 });
    const execution = executeQuery({ query: QUERY, connect: () => responses.shift(), retry });
    const page = render(<Sections execution={cross(execution)} />, options);
    await page.shows("[Kettle][old][…]");
    cut.resolve();
    return page;
  }

  test("a fragment that was whole shows the new response", async () => {
    const page = await retryWith(patch("a", [], { a: "new" }));
    await page.shows("[Scale][new][2]");
  });

  test("a fragment that only the new response fails reaches its error boundary", async () => {
    const failure = patch("a", [], null, { errors: [{ message: "Down", path: ["a"] }] });
    const page = await retryWith(failure, { expectsErrors: true });
    await page.shows("[Scale][Failed: FragmentError][2]");
  });
});

test("a stream that a socket begins anew stays on show until it is whole again", async () => {
  const { execution, send } = startManually(`{ tags @stream(label: "tags") ... @defer { b } }`);
  const pending = [
    { id: "0", path: ["tags"], label: "tags" },
    { id: "1", path: [] },
  ];
  const begin = (tag) => send({ data: { tags: [tag] }, pending, hasNext: true });
  const end = (tag) =>
    send({ incremental: [{ id: "0", items: [tag] }], completed: [{ id: "0" }], hasNext: true });
  const Tags = () => useReady(execution, "tags").data.tags.join();
  const Latest = () => useResult(execution).data.tags[0];
  const page = render(
    <>
      {guard(<Tags />)}
      {guard(<Latest />)}
    </>,
  );
  begin("a");
  end("b");
  await page.shows("[a,b][a]");
  begin("x");
  await page.shows("[a,b][x]");
  end("y");
  await page.shows("[x,y][x]");
});

test("2,000 rows with a fragment each cost 2,000 renders", async () => {
  const ids = Array.from({ length: 2000 }, (_, id) => id);
  const { execution, send } = startManually(`{ rows { id ... @defer(label: "row") { mark } } }`);
  /** Those that were committed. React 19 also throws some away, as often as its timers decide. */
  let renders = 0;

  function Mark({ index }) {
    const { data } = useReady(execution, "row", ["rows", index]);
    useLayoutEffect(() => {
      renders++;
    });
    return data.rows[index].mark;
  }
  const Row = memo(({ index }) => (
    <Suspense fallback=".">
      <Mark index={index} />
    </Suspense>
  ));
  const List = () => useResult(execution).data.rows.map(({ id }) => <Row key={id} index={id} />);

  send({ data: { rows: ids.map((id) => ({ id })) }, hasNext: true });
  await execution.first();
  const page = render(<List />);
  await page.shows(".".repeat(2000));
  for (const id of ids) {
    send(patch("row", ["rows", id], { mark: "x" }));
    if (id % 200 === 199) await execution.ready("row", ["rows", id]);
  }
  await page.shows("x".repeat(2000));
  expect(renders).toBe(2000);
});
