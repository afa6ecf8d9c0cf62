import { expect, test } from "vitest";
import { rebase } from "./rebase.ts";

const row = (name, fields) => ({ __typename: "Row", name, code: name, ...fields });

// Each letter is an entity, and a dot is a hole.
function refs(letters) {
  const list = [];
  letters.split("").forEach((id, at) => id === "." || (list[at] = { __ref: id }));
  return list;
}

test.each([
  ["a removal", "b", "ab", "abc", "bc"],
  ["a move", "ba", "ab", "abc", "bac"],
  ["an item added in front", "xab", "ab", "abc", "xabc"],
  ["an item added between", "axb", "ab", "abc", "axbc"],
  ["the next page", "abxy", "ab", "abc", "abcxy"],
  ["the next page, by offset", "ab..xy", "ab", "abc", "abc.xy"],
  ["an earlier page that filled the holes", "abcx", "a..x", "a..xy", "abcxy"],
  ["an earlier page that filled some holes", "ab.x", "a..x", "a..xy", "ab.xy"],
  ["a removal that closed the holes", "y", "..xy", "..xyz", "yz"],
  ["holes, while a retry brings a shorter page", "a.xy", "..xy", "..z", "a.z"],
  ["the new item, from another query", "bc", "ab", "abc", "bc"],
  ["a removal, while the server reorders", "ac", "abc", "cba", "ca"],
  ["a removal, while the server prepends a page", "ay", "axy", "abxy", "aby"],
  ["a removal from a stale tail", "az", "ayz", "abz", "abz"],
  ["an addition, while a stale tail is cut", "xabz", "abz", "ab", "xab"],
  ["an addition to the server's own repeats", "xaa", "aa", "aaa", "xaaa"],
  ["nothing left", "", "ab", "abc", "c"],
])("a list with %s", (_name, ...versions) => {
  const [current, before, after, expected] = versions.map(refs);
  expect(rebase(current, before, after)).toStrictEqual(expected);
});

test("a patch follows an item without an id through a removal and an edit", () => {
  const after = [row("a", { note: 1 }), row("b", { note: 2 })];
  expect(rebase([row("b", { name: "edited" })], [row("a"), row("b")], after)).toEqual([
    row("b", { name: "edited", note: 2 }),
  ]);
});

test("an edge is known by its node", () => {
  const edge = (id, cursor) => ({ __typename: "Edge", node: { __ref: id }, cursor });
  const after = [edge("a", "1"), edge("b", "2")];
  expect(rebase([edge("x"), edge("b")], [edge("a"), edge("b")], after)).toEqual([
    edge("x"),
    edge("b", "2"),
  ]);
});

test.each([
  ["a value that only the cache changed", "edited", "sent", "sent", "edited"],
  ["a value that both changed", "edited", "sent", "sent again", "sent again"],
  ["an object that was cleared", null, row("a"), row("a", { note: 1 }), null],
  ["a list that was evicted", undefined, ["a"], ["a", "b"], undefined],
  ["an object that is now an entity", row("edited"), row("a"), { __ref: "a" }, { __ref: "a" }],
  [
    "a field that is no longer sent",
    row("b", { note: 1 }),
    row("a", { note: 1 }),
    row("a"),
    row("b"),
  ],
])("%s", (_name, current, before, after, expected) => {
  expect(rebase(current, before, after)).toStrictEqual(expected);
});
