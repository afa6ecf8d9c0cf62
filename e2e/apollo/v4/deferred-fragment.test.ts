// @vitest-environment happy-dom

import { gql } from "@apollo/client";
import { ApolloProvider, useSuspenseQuery } from "@apollo/client/react";
import { act, cleanup, render } from "@testing-library/react";
import { useDeferredFragment } from "@tranche/apollo/react";
import { Component, createElement as h, startTransition, Suspense } from "react";
import { afterEach, expect, test } from "vitest";
import { book, createManualClient, END, first, items, patch, rest } from "./manual.ts";

const BLURB = gql("fragment Blurb on Book { blurb }");
const TAGS = gql("fragment Tags on Book { tags @stream(initialCount: 1) }");
const query = gql`
  {
    book {
      id
      title
      ...Blurb @defer(label: "blurb")
      ...Tags @defer(label: "tags")
    }
  }
  ${BLURB}
  ${TAGS}
`;

const FIRST = first({ book: book("a", { title: "Title" }) });
const labelled = (label, data, errors?) => ({
  incremental: [{ ...patch(["book"], data, errors).incremental[0], label }],
  hasNext: true,
});
const blurb = labelled("blurb", { blurb: "Blurb" });
const tags = labelled("tags", { tags: ["x"] });

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    const { error } = this.state;
    if (!error) return h(Suspense, { fallback: "…" }, this.props.children);
    const retry = () => (this.props.retry(), this.setState({ error: undefined }));
    return h("button", { onClick: retry }, error.code ?? error.message);
  }
}

function Section({ fragment, from }) {
  const { data } = useDeferredFragment({ fragment, from });
  return data.blurb ?? data.tags.join("");
}

function Page() {
  const { data, refetch } = useSuspenseQuery(query, { errorPolicy: "all" });
  const retry = () => startTransition(() => void refetch());
  const section = (fragment) => h(Boundary, { retry }, h(Section, { fragment, from: data.book }));
  return h("p", null, data.book.title, "|", section(BLURB), "|", section(TAGS));
}

async function start(options) {
  const stage = createManualClient(options);
  const page = h(ApolloProvider, { client: stage.client }, h(Suspense, null, h(Page)));
  await act(async () => void render(page, { onCaughtError() {} }));
  async function after(step: () => Promise<void>) {
    await act(step);
    return document.body.textContent;
  }
  return {
    send: (...args) => after(() => stage.send(...args)),
    cache: stage.cache,
    cut: () => after(() => stage.cut(0)),
    retry: () => after(async () => (document.querySelector("button").click(), rest())),
  };
}

afterEach(cleanup);

test.each([false, true])(
  "a fragment fails alone, at once, and is retried (masking: %s)",
  async (dataMasking) => {
    const { send, retry } = await start({ dataMasking });
    const failure = labelled("blurb", null, [{ message: "No blurb", path: ["book", "blurb"] }]);
    expect(await send(0, FIRST)).toBe("Title|…|…");
    expect(await send(0, failure)).toBe("Title|No blurb|…");
    expect(await send(0, tags, END)).toBe("Title|No blurb|x");
    expect(await retry()).toBe("Title|…|x");
    expect(await send(1, FIRST, failure, tags, END)).toBe("Title|No blurb|x");
    await retry();
    expect(await send(2, FIRST, blurb, tags, END)).toBe("Title|Blurb|x");
  },
);

test("a failure outlives a collection of the cache while its entity does", async () => {
  const { send, cut, cache } = await start();
  await send(0, FIRST, blurb);
  await cut();
  const options = { query: gql("{ tags }"), id: "Book:a", returnPartialData: true };
  const findFailure = () => cache[Symbol.for("tranche.apollo.failures")].find(options);
  cache.gc();
  expect(findFailure()).toMatchObject({ error: { code: "TRUNCATED" } });
  cleanup();
  const saved = cache.extract();
  cache.evict({ id: "Book:a" });
  cache.gc();
  cache.restore(saved);
  expect(findFailure()).toBeUndefined();
});

test("a cut fails the sections that had not come", async () => {
  const { send, cut, retry } = await start();
  await send(0, FIRST, blurb);
  expect(await cut()).toBe("Title|Blurb|TRUNCATED");
  expect(await retry()).toBe("Title|Blurb|…");
  expect(await send(1, FIRST, blurb, tags, END)).toBe("Title|Blurb|x");
});

test("a cut fails a section whose list had not ended", async () => {
  const { send, cut } = await start();
  expect(await send(0, FIRST, blurb, tags, items(["book", "tags", 1], "y"))).toBe("Title|Blurb|xy");
  expect(await cut()).toBe("Title|Blurb|TRUNCATED");
});
