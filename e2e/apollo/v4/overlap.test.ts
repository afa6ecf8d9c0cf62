// Two responses that write one list at once. Neither is an edit of the other.

import { setImmediate as nextTurn } from "node:timers/promises";
import { gql, InMemoryCache } from "@apollo/client";
import { describe, expect, test } from "vitest";
import { answerWith, openMultipart } from "../support/servers.ts";
import { watch } from "../support/watch.ts";
import { createClient } from "./client.ts";

const END = { hasNext: false };

describe.each([
  ["entities", "id", {}],
  ["items without an id", "title", {}],
  ["a merge function that replaces", "id", { merge: (_, incoming) => incoming }],
  ["a list within an object", "id", {}, true],
  ["a list within `merge: true`", "id", { merge: true }, true],
])("%s", (_name, field, policy, isNested = false) => {
  const books = (names) => [...names].map((name) => ({ __typename: "Book", [field]: name }));
  const search = (names) => (isNested ? { __typename: "Hits", books: books(names) } : books(names));
  const whole = (names) => ({ data: { search: search(names) }, hasNext: false });
  const first = (names) => ({ ...whole(names), hasNext: true });
  const item = (at, name) => ({
    incremental: [
      { path: isNested ? ["search", "books", at] : ["search", at], items: books(name) },
    ],
    hasNext: true,
  });

  function start(secondDirective) {
    const responses = [openMultipart(), openMultipart()];
    const fetch = answerWith(...responses.map(({ response }) => response));
    const fields = { search: { keyArgs: false, ...policy } };
    const cache = new InMemoryCache({ typePolicies: { Query: { fields } } });
    const client = createClient({ fetch, coalesce: false }, { cache });
    const queryOf = (text, directive) =>
      gql(
        isNested
          ? `{ search(text: "${text}") { books ${directive} { ${field} } } }`
          : `{ search(text: "${text}") ${directive} { ${field} } }`,
      );
    for (const query of [queryOf("a", "@stream"), queryOf("b", secondDirective)]) {
      watch(client.watchQuery({ query, fetchPolicy: "network-only" }));
    }
    return {
      send: (index, payload) => (responses[index].send(payload), nextTurn()),
      read: () => cache.readQuery({ query: queryOf("", "") }).search,
    };
  }

  test.each([
    ["older", [1, 0]],
    ["newer", [0, 1]],
  ])("of two streams the newer is the list, when the %s ends last", async (_age, order) => {
    const { send, read } = start("@stream");
    await send(0, first("x"));
    await send(1, first("x"));
    await send(1, item(1, "c"));
    await send(0, item(1, "a"));
    await send(0, item(2, "b"));
    await send(1, item(2, "d"));
    for (const index of order) await send(index, END);
    expect(read()).toEqual(search("xcd"));
  });

  test("a plain answer is the list, though an older stream outlasts it", async () => {
    const { send, read } = start("");
    await send(0, first("x"));
    await send(1, whole("xcde"));
    await send(0, item(1, "a"));
    await send(0, END);
    expect(read()).toEqual(search("xcde"));
  });
});
