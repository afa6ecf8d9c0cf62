import {
  CUTS,
  loadCaptures,
  loadOddResponses,
  replay,
  summarizeErrors,
} from "@tranche/e2e-support";
import { describe, expect, test } from "vitest";
import { createClient } from "./client.ts";

describe.each(Object.entries(CUTS))("%s", (_name, cut) => {
  test.each([...loadCaptures(), ...loadOddResponses()])("$name", async (recording) => {
    const { query = "{ kiln { id ... @defer { heat } } }", variables, expected } = recording;
    const client = createClient({ url: "/graphql" }, { fetch: async () => replay(recording, cut) });
    const kind = /^\s*mutation/.test(query) ? "mutation" : "query";

    const { data, error, hasNext, stale } = await client[kind](query, variables).toPromise();

    expect(error?.networkError?.code).toBe(
      recording.expectTruncated ? "TRUNCATED" : recording.expectCode,
    );
    expect(data).toEqual(expected.data);
    expect(summarizeErrors(error?.graphQLErrors)).toEqual(summarizeErrors(expected.errors));
    expect({ hasNext, stale }).toEqual({ hasNext: false, stale: false });
  });
});
