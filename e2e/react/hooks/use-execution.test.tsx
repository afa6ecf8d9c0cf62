import { useExecution, useReady, useResult } from "@tranche/react";
import { parse } from "graphql";
import * as React from "react";
import { startTransition, StrictMode, Suspense, useDeferredValue, useEffect } from "react";
import { describe, expect, inject, test, vi } from "vitest";
import { ErrorBoundary, eventually, render } from "../support/page.tsx";
import { PRODUCT, startShop } from "../support/shop.ts";
import { idle, useSkippableTime } from "../support/time.ts";

function useText(execution) {
  const { name, stock } = useResult(execution).data.product;
  return `${name}: ${stock?.available ?? "counting"}`;
}

const Product = ({ execution }) => useText(execution);

function BoundaryBetween(options) {
  const execution = useExecution(options);
  return (
    <Suspense fallback="Loading">
      <Product execution={execution} />
    </Suspense>
  );
}

const BoundaryAbove = (options) => <Product execution={useExecution(options)} />;
const OneComponent = (options) => useText(useExecution(options));

const NEVER = new Promise(() => {});
function Stuck() {
  throw NEVER;
}

const app = (children, key = 0) => (
  <StrictMode>
    <ErrorBoundary key={key}>
      <Suspense fallback="Loading">{children}</Suspense>
    </ErrorBoundary>
  </StrictMode>
);

test("runs on the React that it names", () => {
  expect(parseInt(React.version)).toBe(inject("reactVersion"));
});

describe.each([BoundaryBetween, BoundaryAbove, OneComponent].map((Page) => [Page.name, Page]))(
  "%s",
  (_name, Page) => {
    test("sends one request under StrictMode, and shows each result", async () => {
      const shop = await startShop("request", "stock");
      const page = render(app(<Page {...shop.options} />));
      await page.shows("Loading");
      shop.gates.release("request");
      await page.shows("Gooseneck kettle: counting");
      shop.gates.release("stock");
      await page.shows("Gooseneck kettle: 12");
      expect(shop.calls).toHaveLength(1);
    });

    test("sends nothing for options that are new but equal", async () => {
      const shop = await startShop("request", "stock");
      let count = 0;
      function Inline() {
        const variables = count++ % 2 ? { id: "scale", unused: 1 } : { unused: 1, id: "scale" };
        return Page({
          url: new URL(shop.url),
          query: parse(PRODUCT),
          variables,
          fetch: (...request) => shop.options.fetch(...request),
          headers: { "x-render": String(count) },
        });
      }
      const page = render(app(<Inline />));
      await shop.gates.reached("request");
      page.render(app(<Inline />));
      await idle();
      shop.gates.release("request");
      await page.shows("Brewing scale: counting");
      page.render(app(<Inline />));
      shop.gates.release("stock");
      await page.shows("Brewing scale: 12");
      expect(shop.calls).toHaveLength(1);
    });

    test("aborts on unmount", async () => {
      const shop = await startShop("stock");
      const page = render(app(<Page {...shop.options} />));
      await page.shows("Gooseneck kettle: counting");
      page.unmount();
      expect(await shop.requests[0].closed).toBe(false);
    });

    test.each([
      ["an update", (update) => update()],
      ["a transition", startTransition],
    ])("aborts and asks again for new variables in %s", async (_kind, schedule) => {
      const shop = await startShop("stock");
      const page = render(app(<Page {...shop.options} />));
      await page.shows("Gooseneck kettle: counting");
      schedule(() => page.render(app(<Page {...shop.options} variables={{ id: "scale" }} />)));
      await page.shows("Brewing scale: counting");
      expect(await shop.requests[0].closed).toBe(false);
      shop.gates.release("stock");
      await page.shows("Brewing scale: 12");
      expect(shop.calls).toHaveLength(2);
    });

    test("mounts in a transition", async () => {
      const shop = await startShop();
      const page = render(app("Home"));
      await page.shows("Home");
      startTransition(() => page.render(app(<Page {...shop.options} />)));
      await page.shows("Gooseneck kettle: 12");
      expect(shop.calls).toHaveLength(1);
    });

    test("keeps a request whose first result is slow", async () => {
      const shop = await startShop("request");
      const skip = useSkippableTime();
      const page = render(app(<Page {...shop.options} />));
      await shop.gates.reached("request");
      await skip(4);
      shop.gates.release("request");
      await page.shows("Gooseneck kettle: 12");
      expect(shop.calls).toHaveLength(1);
    });

    test("aborts if it is removed before the first result", async () => {
      const shop = await startShop("request");
      const skip = useSkippableTime();
      const page = render(app(<Page {...shop.options} />));
      await shop.gates.reached("request");
      page.render(app("Home"));
      await skip(2);
      await eventually(() => shop.calls[0].signal.aborted).toBe(true);
    });

    test("gives a failure to the error boundary, and asks again when that is reset", async () => {
      const shop = await startShop();
      const skip = useSkippableTime();
      const fetch = vi.fn(shop.options.fetch).mockRejectedValueOnce(new Error("Offline"));
      const element = <Page {...shop.options} fetch={fetch} />;
      const page = render(app(element), { expectsErrors: true });
      await page.shows("Failed: NETWORK");
      await skip(0.5);
      expect(fetch).toHaveBeenCalledOnce();
      page.render(app(element, 1));
      await page.shows("Gooseneck kettle: 12");
    });

    test("gives bad options to the error boundary", async () => {
      await render(app(<Page query={PRODUCT} />), { expectsErrors: true }).shows(
        "Failed: TypeError",
      );
    });

    test.each([
      ["an object", (user) => ({ user })],
      ["Headers", (user) => new Headers({ user })],
    ])("does not share a request between two users named in %s", async (_kind, toHeaders) => {
      const shop = await startShop();
      const as = (user) => <Page {...shop.options} headers={toHeaders(user)} />;
      const page = render(
        app(
          <>
            {as("ann")} {as("bob")}
          </>,
        ),
      );
      await page.shows("Gooseneck kettle: 12 Gooseneck kettle: 12");
      expect(shop.calls.map(({ headers }) => headers.user).sort()).toEqual(["ann", "bob"]);
    });

    test("does not take up what another `fetch` left unfinished", async () => {
      const shop = await startShop();
      const silent = vi.fn(() => NEVER);
      const page = render(app(<Page {...shop.options} fetch={silent} />));
      await eventually(() => silent).toHaveBeenCalled();
      page.render(app(<Page {...shop.options} />, 1));
      await page.shows("Gooseneck kettle: 12");
    });

    test.runIf(React.Activity)("asks again when an Activity shows it again", async () => {
      const shop = await startShop("stock");
      const content = <Page {...shop.options} />;
      const when = (mode) => app(<React.Activity mode={mode}>{content}</React.Activity>);
      const page = render(when("visible"));
      await page.shows("Gooseneck kettle: counting");
      page.render(when("hidden"));
      expect(await shop.requests[0].closed).toBe(false);
      shop.gates.release("stock");
      page.render(when("visible"));
      await page.shows("Gooseneck kettle: 12");
      expect(shop.calls).toHaveLength(2);
    });
  },
);

describe("a render that never commits sends nothing", () => {
  function Broken() {
    throw new Error("Broken");
  }

  test.each([
    ["Loading", Stuck],
    ["Failed: Error", Broken],
  ])("and shows %j", async (text, Obstacle) => {
    const shop = await startShop();
    function Blocked() {
      useExecution(shop.options);
      return <Obstacle />;
    }
    const content = (
      <>
        <BoundaryBetween {...shop.options} variables={{ id: "scale" }} />
        <Blocked />
      </>
    );
    await render(app(content), { expectsErrors: true }).shows(text);
    await idle();
    expect(shop.calls).toEqual([]);
  });

  test("and leaves the committed request running", async () => {
    const shop = await startShop("stock");
    function Page({ id }) {
      const execution = useExecution({ ...shop.options, variables: { id } });
      return id === "kettle" ? <Product execution={execution} /> : <Stuck />;
    }
    const page = render(app(<Page id="kettle" />));
    await page.shows("Gooseneck kettle: counting");
    startTransition(() => page.render(app(<Page id="scale" />)));
    await idle();
    page.render(app(<Page id="kettle" />));
    shop.gates.release("stock");
    await page.shows("Gooseneck kettle: 12");
    expect(shop.calls).toHaveLength(1);
  });
});

test("one component may wait for two slow requests in turn", async () => {
  const [one, other] = [await startShop("stock"), await startShop("stock")];
  const skip = useSkippableTime();
  const useStock = ({ options }) =>
    useReady(useExecution(options), "stock").data.product.stock.available;
  const Sum = () => useStock(one) + useStock(other);
  const page = render(app(<Sum />));
  for (const { gates } of [one, other]) {
    await gates.reached("stock");
    await skip(3);
    gates.release("stock");
  }
  await page.shows("24");
  expect([...one.calls, ...other.calls]).toHaveLength(2);
});

test.runIf(React.use)("`use` works on the execution's own promises", async () => {
  const shop = await startShop("stock");
  const skip = useSkippableTime();
  const Stock = () =>
    React.use(useExecution(shop.options).ready("stock")).data.product.stock.available;
  const page = render(app(<Stock />));
  await shop.gates.reached("stock");
  await skip(3);
  shop.gates.release("stock");
  await page.shows("12");
  expect(shop.calls).toHaveLength(1);
});

test.runIf(React.use).each(["headers", "extensions"])(
  "siblings under `use` share no request if their %s differ",
  async (option) => {
    const shop = await startShop();
    const Name = ({ user }) =>
      React.use(useExecution({ ...shop.options, [option]: { user } }).first()).data.product.name;
    const page = render(
      <>
        {app(<Name user="ann" />)}
        {app(<Name user="bob" />)}
      </>,
    );
    await page.shows("Gooseneck kettleGooseneck kettle");
    expect(shop.calls).toHaveLength(2);
  },
);

test("a child's effect, which runs before its parent's, can follow the execution", async () => {
  const shop = await startShop();
  const onFinal = vi.fn();
  function Child({ execution }) {
    useEffect(() => void execution.final().then(onFinal), [execution]);
    return null;
  }
  const Parent = () => <Child execution={useExecution(shop.options)} />;
  render(app(<Parent />));
  await eventually(() => onFinal).toHaveBeenCalled();
  expect(shop.calls).toHaveLength(1);
});

test("a deferred execution stays on show after its request is aborted", async () => {
  const shop = await startShop("stock");
  function Search({ id }) {
    const execution = useDeferredValue(useExecution({ ...shop.options, variables: { id } }));
    return <Product execution={execution} />;
  }
  const page = render(app(<Search id="kettle" />));
  await page.shows("Gooseneck kettle: counting");
  shop.gates.hold("request");
  page.render(app(<Search id="scale" />));
  expect(await shop.requests[0].closed).toBe(false);
  await page.shows("Gooseneck kettle: counting");
  shop.gates.release("request");
  await page.shows("Brewing scale: counting");
});
