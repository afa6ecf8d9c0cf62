import { gql, InMemoryCache } from "@apollo/client/core";
import { expect, test } from "vitest";
import { createIdentify } from "./identity.ts";
import { rebase } from "./rebase.ts";
import { shapeOf } from "./shape.ts";

const query = gql`
  {
    json
    words
    shelf {
      ...Book
    }
    pick {
      ...Book
    }
    page {
      shelf {
        ...Book
      }
    }
  }
  fragment Book on Book {
    id
    title
    ... @defer {
      blurb
    }
  }
`;
const book = (id, fields) => ({ __typename: "Book", id, ...fields });

function run(cached, before, after, endedLists = [], showsEdits = () => false) {
  const identify = createIdentify(new InMemoryCache());
  return rebase(
    { cached, before, after },
    { shape: shapeOf(query), identify, endedLists, showsEdits },
  );
}

test("what the server has not changed is the cache's own object, which Apollo need not write", () => {
  const [sent, edited] = [book("a", { title: "sent" }), book("a", { title: "edited" })];
  const { shelf } = run({ shelf: [edited] }, { shelf: [sent] }, { shelf: [sent, book("b")] });
  expect(shelf).toEqual([edited, book("b")]);
  expect(shelf[0]).toBe(edited);
});

test("a first result wins over the cache, and keeps the cached fields that it lacks", () => {
  const cached = { pick: book("a", { title: "old", blurb: "old" }) };
  expect(run(cached, undefined, { pick: book("a", { title: "new" }) })).toEqual({
    pick: book("a", { title: "new", blurb: "old" }),
  });
});

test.each([
  ["another entity", book("b")],
  ["another type", { __typename: "Film" }],
  ["null", null],
])("%s takes nothing from the cached object", (_name, pick) => {
  expect(run({ pick: book("a", { blurb: "old" }) }, undefined, { pick })).toEqual({ pick });
});

test("a scalar is opaque", () => {
  const after = { json: [{ b: 2 }] };
  expect(run({ json: [{ a: 1 }, { a: 1 }] }, undefined, after)).toEqual(after);
});

test("an ended stream is cut to what was sent, though nothing has changed", () => {
  const sent = { words: ["a"] };
  const cached = { words: ["edited", "stale"] };
  expect(run(cached, sent, sent)).toBe(cached);
  expect(run(cached, sent, sent, [["words"]])).toEqual({ words: ["edited"] });
});

test("a patch follows its entity through a local reordering", () => {
  const [a, b] = [book("a"), book("b")];
  const patched = book("a", { blurb: "new" });
  expect(run({ shelf: [b, a] }, { shelf: [a, b] }, { shelf: [patched, b] })).toEqual({
    shelf: [b, patched],
  });
});

test("a patch for an item that a field policy may hide is not lost", () => {
  const [a, b] = [book("a"), book("b")];
  const after = { shelf: [book("a", { blurb: "new" }), b] };
  expect(run({ shelf: [b] }, { shelf: [a, b] }, after)).toEqual(after);
});

test("a local removal from a streaming list repeats no item", () => {
  const after = { words: ["a", "b", "c"] };
  expect(run({ words: ["b"] }, { words: ["a", "b"] }, after, [], () => true)).toEqual(after);
});

// Each letter is a book.
test.each([
  ["a removal", "b", "ab", "abc", "bc"],
  ["a move", "ba", "ab", "abc", "bac"],
  ["a removal, once another watcher has written the new item", "bc", "ab", "abc", "bc"],
  ["the order of an earlier answer", "abc", "a", "acb", "acb"],
  ["an item that the server has not sent", "xb", "ab", "abc", "abc"],
  ["a repeat, which another response has left", "bb", "ab", "abc", "abc"],
  ["a repeat that the server sent", "aa", "aa", "aaa", "aaa"],
])("a growing list that the cache holds with %s", (_name, ...versions) => {
  const [cached, before, after, expected] = versions.map((ids) => ({
    shelf: ids.split("").map((id) => book(id)),
  }));
  expect(run(cached, before, after, [], () => true)).toEqual(expected);
});

test("an item that the policy of an outer field may hide is not lost", () => {
  const page = (...ids) => ({ page: { shelf: ids.map((id) => book(id)) } });
  const after = page("a", "b", "c");
  const showsEdits = (_typename, fieldName) => fieldName !== "page";
  expect(run(page("b"), page("a", "b"), after, [], showsEdits)).toEqual(after);
});
