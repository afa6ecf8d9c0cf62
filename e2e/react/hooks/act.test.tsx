import { mockIncremental } from "@tranche/core/testing";
import { useExecution, useResult } from "@tranche/react";
import { act, startTransition, StrictMode, Suspense } from "react";
import { expect, onTestFinished, test, vi } from "vitest";
import { render } from "../support/page.tsx";

// Inside `act`, React renders nothing until the step is over, and a user's timers may be fake. So
// the request must have left by the end of the step that rendered.

type Data = { name: string; stock: number };
const QUERY = "query ($id: ID) { name ... @defer { stock } }";

function Product({ fetch, id }) {
  const options = { url: "/graphql", query: QUERY, variables: { id } };
  const execution = useExecution<Data>({ ...options, fetch: (...all) => fetch(...all) });
  const { data } = useResult(execution);
  return `${data.name}: ${data.stock ?? "counting"}`;
}

function Stuck() {
  throw new Promise(() => {});
}

async function setUp() {
  const page = render("Home");
  await page.shows("Home");
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true);
  onTestFinished(async () => {
    act(page.unmount);
    vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", false);
    await vi.runOnlyPendingTimersAsync();
    vi.useRealTimers();
  });
  const mock = mockIncremental({ name: "Kettle", stock: 12 });
  const show = (content) =>
    page.render(
      <StrictMode>
        <Suspense fallback="Loading">{content}</Suspense>
      </StrictMode>,
    );
  return { mock, fetch: vi.fn(mock.fetch), show, text: () => page.container.textContent };
}

test("a component that suspends on its own request can be tested step by step", async () => {
  const { mock, fetch, show, text } = await setUp();
  act(() => show(<Product fetch={fetch} id={1} />));
  await act(() => mock.start());
  expect(text()).toBe("Kettle: counting");
  await act(() => mock.finish());
  expect(text()).toBe("Kettle: 12");

  await act(async () => startTransition(() => show(<Product fetch={fetch} id={2} />)));
  await act(() => mock.start());
  expect(text()).toBe("Kettle: counting");
  expect(fetch).toHaveBeenCalledTimes(2);
});

test("a render that never commits sends nothing there either", async () => {
  const { fetch, show, text } = await setUp();
  const content = (
    <>
      <Suspense>
        <Product fetch={fetch} id={3} />
      </Suspense>
      <Stuck />
    </>
  );
  await act(async () => show(content));
  await act(() => vi.advanceTimersByTimeAsync(3000));
  expect(text()).toBe("Loading");
  expect(fetch).not.toHaveBeenCalled();
});
