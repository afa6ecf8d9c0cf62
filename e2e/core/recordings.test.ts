import { createPlan, executeQuery, readResults } from "@tranche/core";
import {
  CUTS,
  loadCaptures,
  loadOddResponses,
  replay,
  summarizeErrors,
} from "@tranche/e2e-support";
import { describe, expect, test } from "vitest";

async function expectOutcome(execution, { expected, expectTruncated, expectCode }) {
  const outcome = await execution.final().then(
    (result) => ({ result, code: undefined }),
    (error) => ({ result: error.partial, code: error.code }),
  );
  const code = expectTruncated ? "TRUNCATED" : expectCode;
  expect(outcome.code).toBe(code);
  expect(outcome.result.data).toEqual(expected.data);
  expect(summarizeErrors(outcome.result.errors)).toEqual(summarizeErrors(expected.errors));
  expect(outcome.result.hasNext).toBe(code !== undefined);
  return outcome.result;
}

describe.each(Object.entries(CUTS))("%s", (_name, cut) => {
  test.each([...loadCaptures(), ...loadOddResponses()])("$name", async (recording) => {
    await expectOutcome(readResults(replay(recording, cut)), recording);
  });
});

test.each(loadCaptures())("fragment states of $name", async (recording) => {
  const { query, variables, scenario } = recording;
  const fetch = async () => replay(recording);
  const execution = executeQuery({ url: "/graphql", query, variables, fetch, coalesce: false });
  const { fragments } = await expectOutcome(execution, recording);

  const failed = fragments.filter(({ state }) => state === "failed").map(({ label }) => label);
  const expectedFailures = {
    "error-nonnull-in-defer": ["bad"],
    "error-nonnull-overlap": ["bad"],
    "error-nonnull-in-stream": [undefined],
    "error-stream-source": [undefined],
    "truncated-by-server": [undefined],
  };
  expect(failed).toEqual(expectedFailures[scenario] ?? []);
  expect(fragments.filter(({ state }) => state === "pending")).toEqual([]);
});

test.each(loadCaptures().filter(({ ending }) => ending === "stalled"))(
  "$name times out if it is left to stall",
  async ({ chunks, contentType, expected, query }) => {
    const body = new ReadableStream({
      start: (controller) => controller.enqueue(new TextEncoder().encode(chunks.join(""))),
    });
    const response = new Response(body, { headers: { "content-type": contentType } });
    await expect(
      readResults(response, { idleTimeoutMs: 5, plan: createPlan(query) }).final(),
    ).rejects.toMatchObject({ code: "IDLE_TIMEOUT", partial: { data: expected.data } });
  },
);
