// Jest runs this file too, so it uses the globals that both runners have.
import { mockIncremental } from "@tranche/core/testing";
import * as apollo from "./__generated__/lazy-apollo.ts";
import * as relay from "./__generated__/lazy-relay.ts";
import * as urql from "./__generated__/lazy-urql.ts";

const item = { __typename: "Item", id: "kettle", name: "Kettle", price: 49 };
const { fetch } = globalThis;

afterEach(() => {
  globalThis.fetch = fetch;
});

test.each(Object.entries({ apollo, relay, urql }))(
  "@tranche/%s/lazy loads its engine, and has shown each step",
  async (_, { watch, preload }) => {
    const mock = mockIncremental({ item });
    globalThis.fetch = mock.fetch;
    let shown;
    const show = (latest) => (shown = latest);
    watch("/graphql", "deferred", show, show);
    await preload();

    await mock.start();
    expect([shown.name, shown.price]).toEqual(["Kettle", undefined]);
    await mock.finish();
    expect([shown.name, shown.price]).toEqual(["Kettle", 49]);
  },
);
