import { backoff } from "@tranche/core";
import { STREAMING_MODES } from "@tranche/e2e-support";
import { Window } from "happy-dom";
import { Component, createElement as h, Suspense, useState } from "react";
import { createRoot } from "react-dom/client";
import {
  RelayEnvironmentProvider,
  useFragment,
  useLazyLoadQuery,
  usePaginationFragment,
} from "react-relay";
import { fetchQuery } from "relay-runtime";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createClient, FORMS, load } from "./support/client.ts";
import { startServer } from "./support/server.ts";
import { takeWarnings } from "./support/warnings.ts";

// Only the DOM: the requests must go through the real `fetch`.
const window = new Window();
const { document } = window;
vi.stubGlobal("window", window);

function render({ environment }, Page) {
  const container = document.createElement("div");
  const root = createRoot(container, { onCaughtError() {} });
  root.render(h(RelayEnvironmentProvider, { environment }, h(Suspense, null, h(Page))));
  onTestFinished(() => root.unmount());
  return { container, text: () => expect.poll(() => container.textContent) };
}

describe.each(FORMS)("as %s", (form) => {
  async function loadPage() {
    const [query, bio, tags] = await Promise.all(
      ["SiblingsQuery", "Bio", "Tags"].map((name) => load(name, form)),
    );
    const Bio = ({ me }) => useFragment(bio, me).bio;
    const Tags = ({ me }) => useFragment(tags, me).tags.join();
    return function Page() {
      const { me } = useLazyLoadQuery(query, {});
      const section = (Part) => h(Suspense, { fallback: "…" }, h(Part, { me }));
      return h("p", null, me.name, " | ", section(Bio), " | ", section(Tags));
    };
  }

  test.each(STREAMING_MODES)("a fast fragment shows while a slow one is held: %s", async (mode) => {
    const server = await startServer(mode, "bio", "tags");
    const { text } = render(createClient(server), await loadPage());
    await text().toBe("User 1 | … | …");
    server.gates.release("tags");
    await text().toBe("User 1 | … | a,b");
    server.gates.release("bio");
    await text().toBe("User 1 | Bio 1 | a,b");
  });

  test.each([true, false])("a fragment suspends through a retry, with bulk: %s", async (bulk) => {
    const server = await startServer("graphql 17", "tags");
    const client = createClient(server, { bulk, retry: backoff({ delayMs: 1 }) });
    const { text } = render(client, await loadPage());
    await text().toBe("User 1 | Bio 1 | …");
    server.revise({ suffix: "!" });
    server.server.closeAllConnections();
    await text().toBe("User 1! | Bio 1! | …");
    server.gates.release("tags");
    await text().toBe("User 1! | Bio 1! | a,b");
  });
});

test("a fragment that is written in bulk ends its suspense", async () => {
  const [query, bio] = await Promise.all([load("NestedStreamQuery"), load("Bio")]);
  const Bio = ({ me }) => useFragment(bio, me).bio;
  function Page() {
    const { me } = useLazyLoadQuery(query, { count: 100 });
    return h("p", null, me.posts.length, " ", h(Suspense, { fallback: "…" }, h(Bio, { me })));
  }

  const server = await startServer("Yoga id-based", "bio", "post 90");
  const { text } = render(createClient(server), Page);
  await text().toBe("90 …");
  server.gates.release("bio");
  await text().toBe("90 Bio 1");
});

test("usePaginationFragment shows the edges of each page as they come", async () => {
  const [query, feed] = await Promise.all([load("FeedQuery"), load("Feed")]);
  function Page() {
    const { me } = useLazyLoadQuery(query, { first: 2 });
    const { data, hasNext, loadNext } = usePaginationFragment(feed, me);
    const more = hasNext && h("button", { onClick: () => loadNext(3) }, "+");
    return h("p", null, data.feed.edges.map(({ cursor }) => cursor).join(""), more);
  }

  const server = await startServer("graphql 17", "post 4");
  const { container, text } = render(createClient(server), Page);
  await text().toBe("01+");
  await server.requests[0].closed;
  container.querySelector("button").click();
  await text().toMatch(/^0123\+?$/);
  server.gates.releaseAll();
  await text().toBe("01234");
});

describe.each(["graphql 17", "Yoga 2022"] as const)("a section of its own, on %s", (mode) => {
  class Boundary extends Component {
    state = { hasFailed: false };
    static getDerivedStateFromError = () => ({ hasFailed: true });
    render() {
      const { retry, children } = this.props;
      return this.state.hasFailed ? h("button", { onClick: retry }, "Retry") : children;
    }
  }

  async function show(server) {
    const [query, section, bio] = await Promise.all(
      ["SectionQuery", "Section", "Bio"].map((name) => load(name)),
    );
    const client = createClient(server, {}, { relayFieldLogger() {} });
    const Section = ({ me }) => useFragment(section, me).fatal;
    const Bio = ({ me }) => useFragment(bio, me).bio;
    function Page() {
      const { me } = useLazyLoadQuery(query, {});
      const [key, setKey] = useState(0);
      function retry() {
        fetchQuery(client.environment, query, {}).subscribe({ error() {} });
        setKey(key + 1);
      }
      const suspended = (Part) => h(Suspense, { fallback: "…" }, h(Part, { me }));
      return h(
        "p",
        null,
        me.name,
        " | ",
        h(Boundary, { key, retry }, suspended(Section)),
        " | ",
        suspended(Bio),
      );
    }
    const { container, text } = render(client, Page);
    return { text, retry: () => container.querySelector("button").click() };
  }

  test.each([
    ["while the response is open", ["bio"], "…"],
    ["after its end", [], "Bio 1"],
  ])("fails alone, and is tried again %s", async (_, held, bio) => {
    const server = await startServer(mode, ...held);
    const { text, retry } = await show(server);
    await text().toBe(`User 1 | Retry | ${bio}`);

    server.revise({ isMended: true });
    server.gates.hold("fatal");
    retry();
    await text().toBe(`User 1 | … | ${bio}`);
    server.gates.release("fatal");
    await text().toBe(`User 1 | Mended | ${bio}`);
  });

  test("reaches its boundary after a cut, and is tried again", async () => {
    const server = await startServer(mode, "fatal");
    server.revise({ isMended: true });
    const { text, retry } = await show(server);
    await text().toBe("User 1 | … | Bio 1");
    server.server.closeAllConnections();
    await text().toBe("User 1 | Retry | Bio 1");
    expect(takeWarnings()).toEqual([expect.stringContaining("An incremental payload")]);

    retry();
    await text().toBe("User 1 | … | Bio 1");
    server.gates.release("fatal");
    await text().toBe("User 1 | Mended | Bio 1");
  });
});
