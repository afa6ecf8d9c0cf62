import { setTimeout as sleep } from "node:timers/promises";
import { executeQuery } from "@tranche/core";
import { useExecution, useReady, useResult } from "@tranche/react";
import React, { startTransition, StrictMode, Suspense } from "react";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createLine } from "../support/line.ts";
import { patch } from "../support/manual.ts";
import { ErrorBoundary, eventually, render } from "../support/page.tsx";
import { idle, useSkippableTime } from "../support/time.ts";

// How many requests a component sends, and which of them it shows.

const Likes = ({ execution }) => `likes ${useResult<{ likes: number }>(execution).data.likes}`;
function BoundaryBetween(options) {
  const execution = useExecution(options);
  return (
    <Suspense fallback="Loading">
      <Likes execution={execution} />
    </Suspense>
  );
}
const BoundaryAbove = (options) => <Likes execution={useExecution(options)} />;
const OneComponent = (options) => Likes({ execution: useExecution(options) });

const app = (children) => (
  <StrictMode>
    <ErrorBoundary>
      <Suspense fallback="Loading">{children}</Suspense>
    </ErrorBoundary>
  </StrictMode>
);
const likes = (count, hasNext = false) => ({ data: { likes: count }, hasNext });
const mutate = () =>
  executeQuery({ query: "mutation { likes }", connect: async () => likes(1) }).final();
const SCHEDULES = [
  ["an update", (update) => update()],
  ["a transition", startTransition],
];

function watchWarnings() {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return warn;
}

describe.each([BoundaryBetween, BoundaryAbove, OneComponent].map((Page) => [Page.name, Page]))(
  "%s",
  (name, Page) => {
    test.each(SCHEDULES)("each new key in %s gets a request of its own", async (_, schedule) => {
      const { connect, request, requests } = createLine();
      const version = (key) => app(<Page key={key} query="{ likes }" connect={connect} />);
      const page = render(version(0));
      (await request(1)).send(likes(0));
      await page.shows("likes 0");
      schedule(() => page.render(version(1)));
      await request(2);
      // React 19 holds a fallback's retries back for 300 ms, and those must not count as asking.
      await sleep(400);
      expect(requests).toHaveLength(2);
      schedule(() => page.render(version(2)));
      (await request(3)).send(likes(2));
      await page.shows("likes 2");
      await idle();
      expect(requests.map(({ signal }) => signal.aborted).slice(1, 2)).toEqual([true]);
      expect(requests).toHaveLength(3);
    });

    describe.each(SCHEDULES)("during the first load, in %s", (_, schedule) => {
      async function beginLoading() {
        const line = createLine();
        const version = (key) => app(<Page key={key} query="{ likes }" connect={line.connect} />);
        const page = render(app("Home"));
        await page.shows("Home");
        schedule(() => page.render(version(0)));
        const first = await line.request(1);
        const show = (key) => schedule(() => page.render(version(key)));
        const leave = () => (schedule(() => page.render(app("Away"))), page.shows("Away"));
        return { ...line, page, first, show, leave };
      }

      test.each([false, true])("a new key after a mutation asks again (left: %s)", async (left) => {
        const { page, first, show, leave, request, requests } = await beginLoading();
        if (left) await leave();
        await mutate();
        show(1);
        (await request(2)).send(likes(1));
        await page.shows("likes 1");
        await eventually(() => first.signal.aborted).toBe(true);
        expect(requests).toHaveLength(2);
      });

      test.skipIf(Page === BoundaryBetween)(
        "a return takes no answer that came meanwhile",
        async () => {
          const { page, first, show, leave, request } = await beginLoading();
          await leave();
          first.send(likes(0));
          await idle();
          await sleep(300);
          await idle();
          show(0);
          (await request(2)).send(likes(1));
          await page.shows("likes 1");
        },
      );
    });

    test("a run of mutations does not keep the first load from showing", async () => {
      const connect = vi.fn(() => sleep(50, likes(1)));
      const ticks = setInterval(() => void mutate(), 5);
      onTestFinished(() => clearInterval(ticks));
      await render(app(<Page query="{ likes }" connect={connect} />)).shows("likes 1");
      expect(connect.mock.calls.length).toBeLessThanOrEqual(6);
    });

    test("ends with the latest data after many quick changes of key", async () => {
      let count = 0;
      const connect = vi.fn(() => sleep(150, likes(count)));
      const version = () => app(<Page key={count} query="{ likes }" connect={connect} />);
      const page = render(version());
      await page.shows("likes 0");
      while (count < 6) {
        count++;
        page.render(version());
        await idle();
      }
      await page.shows("likes 6");
    });

    test("warns of a variable that changes on each render, and stops sending", async () => {
      const warn = watchWarnings();
      const connect = vi.fn(async () => likes(1));
      const query = `query ${name}($after: Float) { likes }`;
      const Clock = () => Page({ query, connect, variables: { id: 1, after: performance.now() } });
      const page = render(app(<Clock />));
      for (let renders = 0; renders < 25 || (renders < 99 && !warn.mock.lastCall); renders++) {
        page.render(app(<Clock />));
        await idle();
      }
      expect(warn.mock.calls).toEqual([[expect.stringContaining(": $after changes on each")]]);
      expect(connect.mock.calls.length).toBeLessThan(15);
    });

    test.each(SCHEDULES)("does not take typing in %s for such a variable", async (_, schedule) => {
      const warn = watchWarnings();
      const connect = ({ variables }) => sleep(50, likes(variables.id));
      const typed = (id) => app(<Page query="{ likes }" connect={connect} variables={{ id }} />);
      const page = render(typed(0));
      for (let id = 1; id <= 20; id++) {
        schedule(() => page.render(typed(id)));
        await sleep(id % 5 ? 3 : 20);
      }
      await page.shows("likes 20");
      expect(warn).not.toHaveBeenCalled();
    });

    test("sends one request while a sibling waits for much longer", async () => {
      const { connect, request, requests } = createLine();
      const skip = useSkippableTime();
      const { promise, resolve } = Promise.withResolvers();
      const Slow = React.lazy(() => promise);
      const page = render(
        app([<Page key="a" query="{ likes }" connect={connect} />, <Slow key="b" />]),
      );
      if (Page !== BoundaryBetween) (await request(1)).send(likes(1));
      await skip(4);
      resolve({ default: () => "!" });
      if (Page === BoundaryBetween) (await request(1)).send(likes(1));
      await page.shows("likes 1!");
      expect(requests).toHaveLength(1);
    });

    test("keeps a mounted component's request while a header changes", async () => {
      const { connect, request, requests } = createLine();
      const as = (id, time) =>
        app(<Page query="{ likes }" connect={connect} variables={{ id }} headers={{ time }} />);
      const page = render(as(1, "noon"));
      (await request(1)).send(likes(1));
      await page.shows("likes 1");
      page.render(as(2, "noon"));
      await request(2);
      page.render(as(2, "night"));
      await idle();
      requests[1].send(likes(2));
      await page.shows("likes 2");
      expect(requests).toHaveLength(2);
    });

    test("sends a mutation once, whatever becomes of its options", async () => {
      const { connect, request, requests } = createLine();
      const query = `mutation ${name} { likes }`;
      const at = (time) => app(<Page query={query} connect={connect} headers={{ time }} />);
      const page = render(at("noon"), { expectsErrors: true });
      await request(1);
      page.render(at("noon"));
      await idle();
      page.render(at("night"));
      await page.shows(Page === BoundaryBetween ? "Loading" : "Failed: Error");
      await idle();
      expect(requests).toHaveLength(1);
    });

    describe.runIf(React.Activity)("in an Activity", () => {
      async function hide(query) {
        const line = createLine();
        const when = (mode, id = 1) =>
          app(
            <React.Activity mode={mode}>
              <Page query={query} connect={line.connect} variables={{ id }} />
            </React.Activity>,
          );
        const page = render(when("visible"));
        (await line.request(1)).send(likes(1, true));
        await page.shows("likes 1");
        page.render(when("hidden"));
        await idle();
        return { ...line, page, when };
      }

      test.each(["query", "subscription"])("a hidden %s sends nothing", async (type) => {
        const { page, when, request, requests } = await hide(`${type} { likes }`);
        const skip = useSkippableTime();
        for (const id of [1, 2, 3]) {
          page.render(when("hidden", id));
          await skip(1);
        }
        expect(requests.map(({ signal }) => signal.aborted)).toEqual([true]);
        page.render(when("visible", 3));
        (await request(2)).send(likes(3));
        await page.shows("likes 3");
        expect(requests.map(({ variables }) => variables.id)).toEqual([1, 3]);
      });

      test("what was on show is back at once, until the new response replaces it", async () => {
        const { page, when, request } = await hide("{ likes }");
        page.render(when("visible"));
        const second = await request(2);
        await idle();
        await page.shows("likes 1");
        second.send(likes(2));
        await page.shows("likes 2");
      });

      test("a mutation goes on while hidden, and is closed on unmount", async () => {
        const { page, when, requests } = await hide("mutation { likes }");
        requests[0].send({ incremental: [{ path: [], data: { likes: 2 } }], hasNext: true });
        page.render(when("visible"));
        await page.shows("likes 2");
        expect(requests.map(({ signal }) => signal.aborted)).toEqual([false]);
        page.unmount();
        await eventually(() => requests[0].signal.aborted).toBe(true);
      });
    });
  },
);

test.runIf(React.Activity)(
  "an Activity that begins hidden sends nothing until it shows",
  async () => {
    const { connect, request, requests } = createLine();
    const when = (mode) =>
      app(
        <React.Activity mode={mode}>
          <BoundaryBetween query="{ likes }" connect={connect} />
        </React.Activity>,
      );
    const page = render(when("hidden"));
    await useSkippableTime()(3);
    expect(requests).toEqual([]);
    page.render(when("visible"));
    (await request(1)).send(likes(1));
    await page.shows("likes 1");
  },
);

test.runIf(React.Activity)(
  "what a hidden Activity has rendered ahead is closed until it shows",
  async () => {
    const { connect, request, requests } = createLine();
    const skip = useSkippableTime();
    const when = (mode, id) =>
      app(
        <React.Activity mode={mode}>
          <OneComponent query="subscription { likes }" connect={connect} variables={{ id }} />
        </React.Activity>,
      );
    const page = render(when("hidden", 1));
    (await request(1)).send(likes(1, true));
    await eventually(() => requests[0].signal.aborted).toBe(true);
    page.render(when("hidden", 2));
    await skip(1);
    expect(requests).toHaveLength(1);
    page.render(when("visible", 2));
    (await request(2)).send(likes(2));
    await page.shows("likes 2");
    expect(requests.map(({ variables }) => variables.id)).toEqual([1, 2]);
  },
);

test.runIf(React.Activity)("a fragment that was pending when hidden arrives later", async () => {
  const { connect, request } = createLine();
  const Field = ({ execution }) => useReady(execution, "a").data.a;
  function Page() {
    const execution = useExecution({ query: `{ likes ... @defer(label: "a") { a } }`, connect });
    return (
      <>
        <Likes execution={execution} />
        <Suspense fallback="…">
          <Field execution={execution} />
        </Suspense>
      </>
    );
  }
  const when = (mode) =>
    app(
      <React.Activity mode={mode}>
        <Page />
      </React.Activity>,
    );
  const page = render(when("visible"));
  (await request(1)).send(likes(1, true));
  await page.shows("likes 1…");
  page.render(when("hidden"));
  await idle();
  page.render(when("visible"));
  (await request(2)).send(likes(2, true), patch("a", [], { a: "!" }));
  await page.shows("likes 2!");
});

test("a parent that renders all the time does not keep a new key from showing", async () => {
  let count = 0;
  const connect = vi.fn(() => sleep(150, likes(count)));
  const version = () => app(<OneComponent key={count} query="{ likes }" connect={connect} />);
  const page = render(version());
  await page.shows("likes 0");
  count++;
  const ticks = setInterval(() => page.render(version()), 40);
  onTestFinished(() => clearInterval(ticks));
  await page.shows("likes 1");
  expect(connect.mock.calls.length).toBeLessThanOrEqual(7);
});

test("a variable that changed on each render sends requests again once it settles", async () => {
  const warn = watchWarnings();
  const connect = async ({ variables }) => likes(variables.after);
  function Clock({ picked }) {
    const variables = { after: picked ?? performance.now() };
    return BoundaryBetween({ query: "query Settles($after: Float) { likes }", connect, variables });
  }
  const page = render(app(<Clock />));
  for (let renders = 0; renders < 99 && !warn.mock.lastCall; renders++) {
    page.render(app(<Clock />));
    await idle();
  }
  expect(warn).toHaveBeenCalledOnce();
  await idle();
  for (const picked of [1, 2]) {
    page.render(app(<Clock picked={picked} />));
    await page.shows(`likes ${picked}`);
  }
});

test("siblings that get new keys together send one request each", async () => {
  const { connect, request, requests } = createLine();
  const version = (key) =>
    app(
      ["a", "b"].map((id) => (
        <OneComponent key={id + key} query="{ likes }" connect={connect} variables={{ id }} />
      )),
    );
  const page = render(version(0));
  for (const number of [1, 2]) (await request(number)).send(likes(0));
  await page.shows("likes 0likes 0");
  page.render(version(1));
  for (const number of [3, 4]) {
    const { send } = await request(number);
    await idle();
    send(likes(1));
  }
  await page.shows("likes 1likes 1");
  expect(requests).toHaveLength(4);
});
