// @vitest-environment happy-dom
// Jest runs this file too, so it uses the globals that both runners have.
import { act, render } from "@testing-library/react";
import { mockIncremental } from "@tranche/core/testing";
import { StrictMode, Suspense } from "react";
import { PAGES } from "./support/pages.tsx";
import { data } from "./support/profile.ts";

const runner = typeof jest === "undefined" ? vi : jest;

afterEach(() => {
  runner.restoreAllMocks();
});

describe.each(["useFakeTimers", "useRealTimers"])("after %s", (chooseTimers) => {
  test.each(Object.keys(PAGES))("%s has rendered each step, without a warning", async (name) => {
    runner[chooseTimers]();
    const warnings = ["warn", "error"].map((level) => runner.spyOn(console, level));
    const id = name.startsWith("Apollo") ? { id: "1" } : {};
    const mock = mockIncremental({ me: { ...data.me, ...id } });
    const page = <Suspense fallback="Loading">{PAGES[name](mock.fetch)}</Suspense>;
    const mount = () => render(page, { wrapper: StrictMode });
    // React wants an awaited `act` around a render that suspends with `use`, as these two do.
    const { container } = name.endsWith("Fragment") ? await act(async () => mount()) : mount();

    expect(container.textContent).toBe("Loading");
    await act(() => mock.start());
    expect(container.textContent).toBe("Ada | … | a");
    await act(() => mock.push("posts"));
    expect(container.textContent).toBe("Ada | … | ab");
    await act(() => mock.release("about"));
    expect(container.textContent).toBe("Ada | Née Byron | ab");
    await act(() => mock.finish());
    expect(container.textContent).toBe("Ada | Née Byron | abc");
    expect(warnings.flatMap((spy) => spy.mock.calls)).toEqual([]);
  });
});
