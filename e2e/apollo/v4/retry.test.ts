import { gql, InMemoryCache } from "@apollo/client";
import { RetryLink } from "@apollo/client/link/retry";
import { expect, test } from "vitest";
import { testConnections } from "../support/connections.ts";
import { answerWith, multipart, openMultipart } from "../support/servers.ts";
import { watch } from "../support/watch.ts";
import { backoff } from "@tranche/core";
import { createClient } from "./client.ts";

testConnections(createClient, gql, ({ error }) => error?.errors ?? []);

const query = gql`
  {
    pot {
      id
      name
      ... @defer {
        glaze
      }
      ... @defer {
        weight
      }
      marks @stream(initialCount: 1)
    }
  }
`;
const first = (name) => ({
  data: { pot: { __typename: "Pot", id: "p", name, marks: ["a"] } },
  hasNext: true,
});
const patch = (data, errors) => ({ incremental: [{ path: ["pot"], data, errors }], hasNext: true });
const MARK = { incremental: [{ path: ["pot", "marks", 1], items: ["b"] }], hasNext: true };
const END = { hasNext: false };
const cut = () => multipart([first("old"), patch({ glaze: "ash" }), MARK]);

test.each(["cache-first", "network-only", "no-cache"])(
  "what was delivered stays through an attempt of RetryLink: %s",
  async (fetchPolicy) => {
    const second = openMultipart();
    const links = [new RetryLink({ delay: () => 0 })];
    const client = createClient({ fetch: answerWith(cut(), second.response) }, { links });
    const watcher = watch(client.watchQuery({ query, fetchPolicy }));
    second.send(first("new"));
    const { data, dataState } = await watcher.until(({ data }) => data?.pot.name === "new");
    expect(data.pot).toMatchObject({ glaze: "ash", marks: ["a", "b"] });
    expect(dataState).toBe("streaming");

    [patch({ glaze: "salt" }), patch({ weight: 2 }), END].forEach(second.send);
    expect((await watcher.settled()).data.pot).toMatchObject({ glaze: "salt", marks: ["a"] });
  },
);

test.each([
  ["RetryLink", {}, [new RetryLink({ delay: () => 0 })]],
  ["retry", { retry: backoff({ delayMs: 0 }) }, []],
])("after %s, a fragment that now fails keeps no old value", async (_name, options, links) => {
  const failure = patch(null, [{ message: "No glaze", path: ["pot", "glaze"] }]);
  const second = multipart([first("new"), failure, patch({ weight: 2 }), END]);
  const client = createClient({ ...options, fetch: answerWith(cut(), second) }, { links });
  await client.query({ query, errorPolicy: "all" });
  expect(client.extract()["Pot:p"]).toEqual({ ...first("new").data.pot, weight: 2 });
});

test("a retry appends its page once", async () => {
  const merge = (existing = [], incoming) => [...existing, ...incoming];
  const cache = new InMemoryCache({ typePolicies: { Pot: { fields: { marks: { merge } } } } });
  const second = multipart([first("new"), MARK, patch({ glaze: "salt", weight: 2 }), END]);
  const options = { fetch: answerWith(cut(), second), retry: backoff({ delayMs: 0 }) };
  const { data } = await createClient(options, { cache }).query({ query });
  expect(data.pot.marks).toEqual(["a", "b"]);
});
