import { ssrExchange } from "@urql/core";
import { UrqlProvider, useQuery } from "@urql/next";
import { Window } from "happy-dom";
import { ServerInsertedHTMLContext } from "next/navigation";
import { act, createElement, Suspense } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToReadableStream, renderToString } from "react-dom/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ALL_TASKS, startBoard, taskIds, TASKS } from "./board.ts";
import { CACHES, createClient, watch } from "./client.ts";

describe.each(Object.entries(CACHES))("%s", (_name, cache) => {
  test.each([
    ["has finished", 1, (board, watcher) => (board.gates.releaseAll(), watcher.last())],
    ["has not finished", 2, () => {}],
    ["was cut", 2, (board, watcher) => (board.cut(), watcher.last())],
  ])("ssrExchange hands over a response that %s", async (_how, queries, end) => {
    const board = await startBoard("t2 1");
    const onServer = ssrExchange({ isClient: false });
    const rendered = watch(createClient(board, { cache, between: [onServer] }).query(TASKS, {}));
    await rendered.first();
    await end(board, rendered);
    const initialState = JSON.parse(JSON.stringify(onServer.extractData()));

    const client = createClient(board, { cache, between: [ssrExchange({ initialState })] });
    const watcher = watch(client.query(TASKS, {}));
    expect(taskIds(watcher.results[0])).toEqual(taskIds(rendered.results.at(-1)));
    expect(taskIds(await watcher.last())).toEqual(ALL_TASKS);
    watcher.unsubscribe();
    expect(await client.query(TASKS, {})).toMatchObject({ error: undefined });
    expect(board.queries()).toBe(queries);
  });

  test("under @urql/next, the browser finishes what the server began", async () => {
    const board = await startBoard("t2 1");
    const Tasks = () => createElement("p", null, taskIds(useQuery({ query: TASKS })[0]).join());
    function createApp(isClient) {
      const ssr = ssrExchange({ isClient });
      const client = createClient(board, { cache, between: [ssr], suspense: true });
      const page = createElement(Suspense, null, createElement(Tasks));
      return createElement(UrqlProvider, { client, ssr }, page);
    }

    const inserted = [];
    const value = (render) => inserted.push(render);
    const stream = await renderToReadableStream(
      createElement(ServerInsertedHTMLContext.Provider, { value }, createApp(false)),
    );
    await stream.allReady;
    const window = new Window();
    const root = window.document.createElement("div");
    root.innerHTML = await new Response(stream).text();
    expect(root.textContent).toBe("t1");

    const script = inserted.map((render) => renderToString(render())).join("");
    window[Symbol.for("urql_transport")] = [JSON.parse(/push\((.*?)\)<\/script>/.exec(script)[1])];
    vi.stubGlobal("window", window);
    const onRecoverableError = vi.fn();
    const app = hydrateRoot(root, createApp(true), { onRecoverableError });
    // React objects to the server's and the browser's renderers in one process.
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(async () => {
      await act(async () => app.unmount());
      logged.mockRestore();
      vi.unstubAllGlobals();
    });

    await expect.poll(() => root.textContent, { timeout: 10_000 }).toBe(ALL_TASKS.join());
    expect(onRecoverableError).not.toHaveBeenCalled();
    expect(board.queries()).toBe(2);
  });
});
