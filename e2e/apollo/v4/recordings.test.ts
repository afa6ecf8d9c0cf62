import { CombinedGraphQLErrors, gql, LinkError } from "@apollo/client";
import { CUTS, replay, summarizeErrors } from "@tranche/e2e-support";
import { describe, expect, inject, test } from "vitest";
import { IS_NEWEST } from "../support/matrix.ts";
import { RECORDINGS } from "../support/recordings.ts";
import { watch, withoutTypenames } from "../support/watch.ts";
import { createClient } from "./client.ts";

test("the version under test is the one that the project names", () => {
  expect(createClient({}).version.replace(/\.\d+$/, "")).toBe(inject("apolloVersion"));
});

describe.each([
  ["network-only", "as recorded"],
  ...(IS_NEWEST ? [["no-cache", "in one chunk"]] : []),
])("%s, %s", (fetchPolicy, cut) => {
  test.each(RECORDINGS)("$name", async (recording) => {
    const { variables, expected, code, isMutation } = recording;
    const client = createClient({ fetch: async () => replay(recording, CUTS[cut]) });
    const options = { variables, fetchPolicy, errorPolicy: "all" };
    const query = gql(recording.query);
    const watcher = isMutation ? undefined : watch(client.watchQuery({ query, ...options }));
    const { data, error } = await (watcher?.settled() ??
      client.mutate({ mutation: query, ...options }));

    if (code) {
      expect(LinkError.is(error)).toBe(true);
      expect(error.code ?? error.cause.code).toBe(code);
      const shown = watcher.seen.findLast((result) => result.data)?.data;
      expect(withoutTypenames(shown)).toEqual(expected.data);
      return;
    }
    expect(withoutTypenames(data ?? undefined)).toEqual(expected.data ?? undefined);
    expect(CombinedGraphQLErrors.is(error)).toBe(expected.errors.length > 0);
    expect(summarizeErrors(error?.errors)).toEqual(summarizeErrors(expected.errors));
  });
});
