import { ExecutionBoundary, useExecution, useReady, useResult } from "@tranche/react";
import { startTransition, StrictMode, Suspense, useEffect, useLayoutEffect } from "react";
import { expect, test, vi } from "vitest";
import { createLine } from "../support/line.ts";
import { patch } from "../support/manual.ts";
import { eventually, render } from "../support/page.tsx";
import { idle } from "../support/time.ts";

const QUERY = `{ name ... @defer(label: "a") { a } ... @defer(label: "b") { b } }`;
const start = (name) => ({ data: { name }, hasNext: true });
const a = (value) => patch("a", [], { a: value });
const b = (value) => ({ ...patch("b", [], { b: value }), hasNext: false });
const FAILED_A = patch("a", [], null, { errors: [{ message: "Down", path: ["a"] }] });

/** A page of three sections, which has had its first payload. */
async function openPage({ keepPartial = false, query = QUERY } = {}) {
  const line = createLine();
  const onFallback = vi.fn();
  const onMount = vi.fn();
  let latest;

  function Name({ execution }) {
    const { data, error } = useResult(execution, { keepPartial });
    useEffect(() => void onMount(), []);
    return data.name + (error ? ` (${error.code})` : "");
  }
  const Field = ({ execution, label }) => useReady(execution, label).data[label];
  function Fallback() {
    useLayoutEffect(() => void onFallback(), []);
    return "…";
  }
  function Page({ token }) {
    const execution = useExecution({ query, extensions: { token }, connect });
    useEffect(() => void (latest = execution));
    const section = (child) => (
      <>
        [
        <ExecutionBoundary
          execution={execution}
          fallback={<Fallback />}
          renderError={(error) => error.code ?? error.name}
        >
          {child}
        </ExecutionBoundary>
        ]
      </>
    );
    return (
      <>
        {section(<Name execution={execution} />)}
        {section(<Field execution={execution} label="a" />)}
        {section(<Field execution={execution} label="b" />)}
      </>
    );
  }
  const connect = vi.fn(line.connect);
  const element = (token?) => (
    <StrictMode>
      <Page token={token} />
    </StrictMode>
  );
  const page = render(element(), { expectsErrors: true });
  const first = await line.request(1);
  first.send(start("Kettle"));
  await page.shows("[Kettle][…][…]");
  const refetch = () => latest.refetch();
  return { ...line, page, element, connect, first, refetch, onFallback, onMount };
}

test.each([
  ["an update", (update) => update()],
  ["a transition", startTransition],
])("a refetch in %s keeps the page until it has caught up", async (_kind, schedule) => {
  const { page, first, request, requests, refetch, onFallback, onMount } = await openPage();
  first.send(a(1), b(2));
  await page.shows("[Kettle][1][2]");
  onFallback.mockClear();
  onMount.mockClear();

  schedule(refetch);
  const second = await request(2);
  second.send(start("Scale"), a(3));
  await idle();
  await page.shows("[Kettle][1][2]");
  second.send(b(4));
  await page.shows("[Scale][3][4]");
  expect([onFallback.mock.calls, onMount.mock.calls, requests.length]).toEqual([[], [], 2]);
});

test("a refetch closes the open response, and what was pending shows as it arrives", async () => {
  const { page, first, request, refetch } = await openPage();
  first.send(a(1));
  await page.shows("[Kettle][1][…]");
  refetch();
  const execution = refetch();
  const third = await request(3);
  expect([first.signal.aborted, (await request(2)).signal.aborted]).toEqual([true, true]);
  await page.shows("[Kettle][1][…]");
  third.send(start("Scale"), a(3));
  await page.shows("[Scale][3][…]");
  third.send(b(4));
  expect((await execution.final()).data).toEqual({ name: "Scale", a: 3, b: 4 });
});

test("a refetch is sent with the options of the latest render", async () => {
  const { page, element, connect, request, refetch } = await openPage();
  page.render(element("new"));
  await idle();
  refetch();
  await request(2);
  expect(connect.mock.lastCall[0].extensions).toEqual({ token: "new" });
});

test("a refetch clears the section that failed, and only that one waits", async () => {
  const { page, first, request, refetch } = await openPage();
  first.send(FAILED_A, b(2));
  await page.shows("[Kettle][FragmentError][2]");
  refetch();
  await page.shows("[Kettle][…][2]");
  (await request(2)).send(start("Kettle"), FAILED_A, b(3));
  await page.shows("[Kettle][FragmentError][3]");
  refetch();
  (await request(3)).send(start("Kettle"), a(1), b(4));
  await page.shows("[Kettle][1][4]");
});

test("keepPartial keeps the data through a cut, and through a refetch that fails", async () => {
  const { page, first, request, refetch } = await openPage({ keepPartial: true });
  first.send(a(1));
  await page.shows("[Kettle][1][…]");
  first.cut();
  await page.shows("[Kettle (TRUNCATED)][1][TRUNCATED]");
  refetch();
  await page.shows("[Kettle][1][…]");
  (await request(2)).cut();
  await page.shows("[Kettle (NETWORK)][1][NETWORK]");
  refetch();
  (await request(3)).send(start("Scale"), a(3), b(4));
  await page.shows("[Scale][3][4]");
});

test("without keepPartial, a refetch brings back a section that a cut had failed", async () => {
  const { page, first, refetch } = await openPage();
  first.cut();
  await page.shows("[TRUNCATED][TRUNCATED][TRUNCATED]");
  refetch();
  await page.shows("[Kettle][…][…]");
});

test("keepPartial still throws a failure that left no data", async () => {
  const { connect, request } = createLine();
  const Name = ({ execution }) => useResult(execution, { keepPartial: true }).data.name;
  let execution;
  function Page() {
    execution = useExecution({ query: QUERY, connect });
    return (
      <ExecutionBoundary execution={execution} fallback="…" renderError={({ code }) => code}>
        <Name execution={execution} />
      </ExecutionBoundary>
    );
  }
  const page = render(<Page />, { expectsErrors: true });
  (await request(1)).cut();
  await page.shows("NETWORK");
  execution.refetch();
  await page.shows("…");
  (await request(2)).send(start("Kettle"));
  await page.shows("Kettle");
});

test("a refetch of a mutation throws, and one after unmounting sends nothing", async () => {
  expect((await openPage({ query: `mutation ${QUERY}` })).refetch).toThrow("mutation twice");
  const { page, refetch, requests } = await openPage();
  page.unmount();
  refetch();
  await idle();
  expect(requests).toHaveLength(1);
});

test("without options the operation is skipped", async () => {
  const { connect, request, requests } = createLine();
  function Page({ isOpen }) {
    const execution = useExecution<{ name: string; a: number }>(
      isOpen ? { query: QUERY, connect } : null,
    );
    return `${useResult(execution)?.data.name} ${useReady(execution, "a")?.data.a}`;
  }
  const when = (isOpen) => (
    <Suspense fallback="…">
      <Page isOpen={isOpen} />
    </Suspense>
  );
  const page = render(when(false));
  await page.shows("undefined undefined");
  expect(requests).toEqual([]);
  page.render(when(true));
  (await request(1)).send(start("Kettle"), a(1));
  await page.shows("Kettle 1");
  page.render(when(false));
  await page.shows("undefined undefined");
  await eventually(() => requests[0].signal.aborted).toBe(true);
});

test("a transition waits for no fragment whose boundary has a new key", async () => {
  const { connect, request } = createLine();
  const Name = ({ execution }) => useResult(execution).data.name;
  const Field = ({ execution }) => useReady(execution, "a").data.a;
  function Page({ id, hasKey }) {
    const execution = useExecution({ query: QUERY, variables: { id }, connect });
    return (
      <Suspense fallback="Loading">
        <Name execution={execution} />
        <Suspense key={hasKey ? id : 1} fallback="…">
          <Field execution={execution} />
        </Suspense>
      </Suspense>
    );
  }
  const page = render(<Page id={1} />);
  (await request(1)).send(start("One"), a(1));
  await page.shows("One1");

  startTransition(() => page.render(<Page id={2} />));
  (await request(2)).send(start("Two"));
  await idle();
  await page.shows("One1");
  (await request(2)).send(a(2));
  await page.shows("Two2");

  startTransition(() => page.render(<Page id={3} hasKey />));
  (await request(3)).send(start("Three"));
  await page.shows("Three…");
});
