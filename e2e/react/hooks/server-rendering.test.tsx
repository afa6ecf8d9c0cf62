import { Writable } from "node:stream";
import { handOver, takeOver } from "@tranche/core";
import { useExecution, useReady, useResult } from "@tranche/react";
import React, { StrictMode, Suspense, useEffect } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToPipeableStream } from "react-dom/server";
import { expect, onTestFinished, test, vi } from "vitest";
import { patch, startManually } from "../support/manual.ts";
import { control, ErrorBoundary, eventually, watchConsole, window } from "../support/page.tsx";
import { startShop } from "../support/shop.ts";

const QUERY = `{ name tags @stream ... @defer(label: "a") { a } ... @defer(label: "b") { b } }`;
const START = { data: { name: "Kettle", tags: ["steel"] }, hasNext: true };
const TAG = { incremental: [{ path: ["tags", 1], items: ["new"] }], hasNext: true };

const Field = ({ execution, label }) => <b>{useReady(execution, label).data[label]}</b>;

/** It renders again for each result, around boundaries that may still be streaming. */
function Product({ stream, onHydrated }) {
  const execution = takeOver(stream);
  const { name, tags } = useResult(execution).data;
  useEffect(() => void onHydrated?.(), [onHydrated]);
  return (
    <p>
      {`${name} (${tags}) `}
      {["a", "b"].map((label) => (
        <ErrorBoundary key={label}>
          <Suspense fallback="…">
            <Field execution={execution} label={label} />
          </Suspense>
        </ErrorBoundary>
      ))}
    </p>
  );
}

/** Renders on the server. `flush` gives the page what has been written since, as a browser would. */
function serve(element) {
  const container = window.document.createElement("div");
  const errors = [];
  let unsent = "";
  window.document.body.replaceChildren(container);
  const stream = renderToPipeableStream(<main>{element}</main>, {
    onError: (error) => void errors.push(error),
    onShellReady: () =>
      stream.pipe(
        new Writable({ write: (chunk, _encoding, done) => done(void (unsent += chunk)) }),
      ),
  });
  onTestFinished(() => stream.abort());

  async function flush(text) {
    await eventually(() => unsent).toContain(text);
    container.insertAdjacentHTML("beforeend", unsent);
    unsent = "";
    for (const script of container.querySelectorAll("script")) {
      script.remove();
      // React's inline scripts move each finished boundary into place.
      // oxlint-disable-next-line no-eval
      (0, eval)(script.textContent);
    }
  }

  function hydrate(content) {
    const onRecoverableError = vi.fn();
    const tree = (
      <StrictMode>
        <main>{content}</main>
      </StrictMode>
    );
    const root = hydrateRoot(container, tree, { onRecoverableError });
    return { ...control(root, container.firstChild), onRecoverableError };
  }

  return { container, errors, flush, hydrate };
}

// React 19 gives up on a streaming boundary once the document has loaded.
Object.defineProperty(window.document, "readyState", { value: "loading" });
vi.stubGlobal("document", window.document);
vi.stubGlobal("requestAnimationFrame", setImmediate);

/** One query, with a stream for the server's render and one for the browser. */
function start() {
  const query = startManually(QUERY);
  const [forServer, forBrowser] = handOver(query.execution).tee();
  return { ...query, forBrowser, server: serve(<Product stream={forServer} />) };
}

test("each boundary streams as HTML, and hydration keeps it", async () => {
  watchConsole();
  const { send, server, forBrowser } = start();
  send(START);
  await server.flush("Kettle (steel)");
  send(patch("b", [], { b: "B" }));
  await server.flush("<b>B</b>");
  send(patch("a", [], { a: "A" }));
  await server.flush("<b>A</b>");
  send(TAG);
  await eventually(() => server.container.textContent).toBe("Kettle (steel) AB");
  const nodes = [...server.container.querySelectorAll("b")];

  const page = server.hydrate(<Product stream={forBrowser} />);
  await page.shows("Kettle (steel,new) AB");
  expect(nodes.map((node) => node.isConnected)).toEqual([true, true]);
  expect(page.onRecoverableError).not.toHaveBeenCalled();
  expect(server.errors).toEqual([]);
});

test("hydration finds no mismatch when the browser's execution is ahead of the HTML", async () => {
  watchConsole();
  const { send, server, forBrowser } = start();
  send(START);
  await server.flush("Kettle (steel)");
  for (const payload of [TAG, patch("a", [], { a: "A" }), patch("b", [], { b: "B" })])
    send(payload);
  await takeOver(forBrowser).ready("b");

  const onHydrated = vi.fn();
  const page = server.hydrate(<Product stream={forBrowser} onHydrated={onHydrated} />);
  await eventually(() => onHydrated).toHaveBeenCalled();
  await server.flush("<b>B</b>");
  await page.shows("Kettle (steel,new) AB");
  expect(page.onRecoverableError).not.toHaveBeenCalled();
});

test("hydration waits when the HTML is ahead of the browser's execution", async () => {
  watchConsole();
  const { send, server, forBrowser } = start();
  for (const payload of [START, patch("a", [], { a: "A" }), patch("b", [], { b: "B" })])
    send(payload);
  await server.flush("<b>B</b>");
  await eventually(() => server.container.textContent).toBe("Kettle (steel) AB");
  const node = server.container.querySelector("b");

  const { promise: rest, resolve: sendRest } = Promise.withResolvers();
  async function* slowly() {
    for await (const value of forBrowser) {
      yield value;
      await rest;
    }
  }
  const onHydrated = vi.fn();
  const stream = ReadableStream.from(slowly());
  const page = server.hydrate(<Product stream={stream} onHydrated={onHydrated} />);
  await eventually(() => onHydrated).toHaveBeenCalled();
  await page.shows("Kettle (steel) AB");
  sendRest();
  send(TAG);
  await page.shows("Kettle (steel,new) AB");
  expect(node.isConnected).toBe(true);
  expect(page.onRecoverableError).not.toHaveBeenCalled();
});

test("a fragment that fails on the server reaches its error boundary in the browser", async () => {
  watchConsole({ expectsErrors: true });
  const { send, server, forBrowser } = start();
  send(START);
  send(patch("a", [], null, { errors: [{ message: "Down", path: ["a"] }] }));
  send(patch("b", [], { b: "B" }));
  await server.flush("<b>B</b>");
  expect(server.errors).toMatchObject([{ name: "FragmentError" }]);
  await server
    .hydrate(<Product stream={forBrowser} />)
    .shows("Kettle (steel) Failed: FragmentErrorB");
});

test.each([
  ["useResult", useResult],
  ...(React.use ? [["use", (execution) => React.use(execution.first())]] : []),
])(
  "useExecution under %s leaves its request to the browser, and does not hold the server up",
  async (_name, useFirst) => {
    watchConsole();
    const shop = await startShop();
    const Name = () => useFirst(useExecution(shop.options)).data.product.name;
    const content = (
      <Suspense fallback="Loading">
        <Name />
      </Suspense>
    );
    const server = serve(content);
    await server.flush("Loading");
    expect(shop.calls).toEqual([]);

    const page = server.hydrate(content);
    await page.shows("Gooseneck kettle");
    // React 18 has no way to leave a boundary to the browser but by an error.
    if (React.use) expect([server.errors, page.onRecoverableError.mock.calls]).toEqual([[], []]);
    else expect(server.errors[0].message).toContain("useExecution sends nothing on the server");
    expect(shop.calls).toHaveLength(1);
  },
);

test.runIf(React.use)(
  "a hydrated child's layout effect can follow its parent's execution",
  async () => {
    const shop = await startShop();
    const onFinal = vi.fn();
    function Child({ execution }) {
      React.useLayoutEffect(() => void execution.final().then(onFinal), [execution]);
      return "Child";
    }
    const Parent = () => <Child execution={useExecution(shop.options)} />;
    watchConsole();
    const server = serve(<Parent />);
    await server.flush("Child");
    server.hydrate(<Parent />);
    await eventually(() => onFinal).toHaveBeenCalled();
    expect(shop.calls).toHaveLength(1);
  },
);
