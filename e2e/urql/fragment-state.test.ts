import { fragmentState } from "@tranche/urql";
import { CombinedError, gql } from "@urql/core";
import { describe, expect, test } from "vitest";
import { startBoard } from "./board.ts";
import { CACHES, createClient, watch } from "./client.ts";

const PAGE = `query Page { board { id
  ... @defer(label: "summary") { summary }
  tasks @stream(label: "tasks", initialCount: 1) { id ...Note @defer }
} } fragment Note on Task { note }`;

const statesOf = (result) =>
  ["summary", "tasks", "Note"].map((name) => fragmentState(result, name));

describe.each(Object.entries(CACHES))("%s", (_name, cache) => {
  async function begin(...held) {
    const board = await startBoard(...held);
    const client = createClient(board, { cache });
    return { board, client, watcher: watch(client.query(PAGE, {})) };
  }

  test("a fragment is pending, then done, and done when read from the cache", async () => {
    const { board, client, watcher } = await begin("summary", "note", "t2");
    expect(statesOf(await watcher.first())).toEqual(["pending", "pending", "pending"]);
    board.gates.release("note");
    const result = await watcher.until(({ data }) => data.board.tasks[0].note);
    expect(fragmentState(result, "Note", ["board", "tasks", 0])).toBe("done");
    expect(fragmentState(result, "summary")).toBe("pending");

    board.gates.releaseAll();
    expect(statesOf(await watcher.last())).toEqual(["done", "done", "done"]);
    expect(statesOf(client.readQuery(PAGE, {}))).toEqual(["done", "done", "done"]);
  });

  test("one fragment fails alone, and a retry mends it while the rest stays", async () => {
    const { board, client, watcher } = await begin("summary", "t3", "summary 2");
    await watcher.until(({ data }) => data.board.tasks[1]?.note);
    board.failing.add("summary");
    board.gates.release("summary");
    expect(statesOf(await watcher.until(({ error }) => error))).toEqual([
      "failed",
      "pending",
      "done",
    ]);

    board.failing.clear();
    watcher.results.length = 0;
    watch(client.query(PAGE, {}, { requestPolicy: "network-only" }));
    expect(fragmentState(await watcher.first(), "summary")).toBe("pending");
    board.gates.releaseAll();
    expect(statesOf(await watcher.last())).toEqual(["done", "done", "done"]);
    for (const { data } of watcher.results) expect(data.board.tasks[1].note).toBe("note");
  });

  test("a cut fails what had not come", async () => {
    const { board, watcher } = await begin("note", "t2");
    await watcher.until(({ data }) => data.board.summary);
    board.cut();
    expect(statesOf(await watcher.last())).toEqual(["done", "failed", "failed"]);
  });

  test("a stream fails by itself", async () => {
    const { board, watcher } = await begin("t3");
    await watcher.until(({ data }) => data.board.tasks[1]?.note);
    board.failing.add("t3");
    board.gates.releaseAll();
    expect(statesOf(await watcher.last())).toEqual(["done", "failed", "done"]);
  });

  test("a name that the query lacks is an error", async () => {
    const result = await (await begin()).watcher.first();
    expect(() => fragmentState(result, "sumary")).toThrow('no fragment or label "sumary"');
  });
});

test("a hook's state before its first result is pending", () => {
  expect(fragmentState({ fetching: true }, "summary")).toBe("pending");
});

describe("with type conditions", () => {
  const query = gql`
    {
      pets {
        ... @defer(label: "sound") {
          ... on Dog {
            bark
          }
          ... on Cat {
            purr
          }
        }
      }
    }
  `;
  const stateOf = (pets, rest) =>
    fragmentState({ operation: { query }, data: { pets }, ...rest }, "sound");
  const dog = { __typename: "Dog", bark: "woof" };

  test("a fragment does not wait for another type's fields", () => {
    const pets = [dog, { __typename: "Cat", purr: "prr" }];
    expect(stateOf(pets, { hasNext: true })).toBe("done");
    expect(stateOf(pets, { error: new CombinedError({ networkError: new Error() }) })).toBe("done");
    expect(stateOf([dog, { __typename: "Cat" }], { hasNext: true })).toBe("pending");
  });

  test("an error without a path fails a fragment that is absent", () => {
    expect(stateOf([{}], { error: new CombinedError({ graphQLErrors: ["No."] }) })).toBe("failed");
  });
});
