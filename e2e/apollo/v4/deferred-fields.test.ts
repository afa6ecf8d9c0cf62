// What GraphQL-Ruby Pro, Lighthouse and gqlgen send: `@defer` on a field, and null placeholders.

import { setImmediate as nextTurn } from "node:timers/promises";
import { gql } from "@apollo/client";
import { print } from "@apollo/client/utilities";
import { expect, test } from "vitest";
import { IS_NEWEST } from "../support/matrix.ts";
import { answerWith, openMultipart } from "../support/servers.ts";
import { watch } from "../support/watch.ts";
import { createClient } from "./client.ts";

const BOOK = { __typename: "Book", id: "1" };
const first = (fields) => ({ data: { book: { ...BOOK, ...fields } }, hasNext: true });

function start(selections) {
  const { response, send } = openMultipart();
  const fetch = answerWith(response);
  const client = createClient({ fetch, coalesce: false });
  const watcher = watch(client.watchQuery({ query: gql(`{ book { id ${selections} } }`) }));
  return {
    fetch,
    last: () => watcher.seen.at(-1),
    stored: () => client.extract()["Book:1"],
    step: (payload) => (send(payload), nextTurn()),
  };
}

test.runIf(IS_NEWEST).each(["@defer", '@defer(label: "s")', "@defer @include(if: true)"])(
  "a field with %s is stored under its own name, and sent as written",
  async (directives) => {
    const { step, stored, fetch } = start(`stock ${directives}`);
    await step(first());
    await step({ path: ["book", "stock"], data: 5, hasNext: false });
    expect(stored()).toEqual({ ...BOOK, stock: 5 });
    const written = print(gql(`{ book { id stock ${directives} __typename } }`));
    expect(JSON.parse(fetch.calls[0].body).query).toBe(written);
  },
);

test.runIf(IS_NEWEST)(
  "a field's placeholder is no answer, even once its sibling has come",
  async () => {
    const { step, stored, last } = start("isbn stock @defer blurb @defer");
    await step(first({ isbn: null, stock: null, blurb: null }));
    expect(stored()).toEqual({ ...BOOK, isbn: null });
    await step({ path: ["book", "stock"], data: 5, hasNext: true });
    expect(stored()).toEqual({ ...BOOK, isbn: null, stock: 5 });
    expect(last().dataState).toBe("streaming");
    await step({ path: ["book", "blurb"], data: null, hasNext: false });
    expect(stored()).toEqual({ ...BOOK, isbn: null, stock: 5, blurb: null });
  },
);

test("a fragment's placeholder is no answer", async () => {
  const { step, stored } = start('isbn ... @defer(label: "s") { isbn stock }');
  await step(first({ isbn: null, stock: null }));
  expect(stored()).toEqual({ ...BOOK, isbn: null });
  await step({ path: ["book"], label: "s", data: { stock: null }, hasNext: true });
  expect(stored()).toEqual({ ...BOOK, isbn: null, stock: null });
});

test("a real null does not wait for another unlabelled fragment", async () => {
  const { step, stored } = start("... @defer { stock } ... @defer { blurb }");
  await step(first());
  await step({ incremental: [{ path: ["book"], data: { stock: null } }], hasNext: true });
  expect(stored()).toEqual({ ...BOOK, stock: null });
});
