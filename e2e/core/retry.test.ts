import { backoff, executeQuery, readPayloads } from "@tranche/core";
import { loadCaptures, replay, summarizeErrors } from "@tranche/e2e-support";
import * as fc from "fast-check";
import { expect, test } from "vitest";

const recordings = loadCaptures().filter(
  ({ query, ending, expectTruncated }) =>
    ending === "clean" && !expectTruncated && !/^\s*mutation/.test(query),
);
const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 5) };

/** The first bytes of a recording, and then a broken socket. */
function cutShort(recording, fraction) {
  return replay({ ...recording, ending: "dropped" }, (chunks) => {
    let left = Math.floor(Buffer.concat(chunks).length * fraction);
    return chunks
      .map((chunk) => chunk.subarray(0, Math.max(0, (left -= chunk.length) + chunk.length)))
      .filter((chunk) => chunk.length > 0);
  });
}

async function follow({ query, variables }, responses, options) {
  const fetch = async () => responses.shift();
  const results = [];
  const execution = executeQuery({
    url: "/",
    query,
    variables,
    fetch,
    coalesce: false,
    ...options,
  });
  for await (const result of execution) results.push(result);
  return results;
}

/** The paths that `before` has and `after` lacks. */
function lost(before, after, path = "data") {
  if (before === undefined || before === null) return [];
  if (after === undefined || after === null) return [path];
  if (typeof before !== "object") return [];
  return Object.keys(before).flatMap((key) => lost(before[key], after[key], `${path}.${key}`));
}

/** A response with a failing status is reported by that status, with the cut as its cause. */
const wasCut = (error) => [error.code, error.cause?.code].includes("TRUNCATED");

const doneIn = ({ fragments }) =>
  fragments
    .filter(({ kind, state }) => kind === "fragment" && state === "done")
    .map(({ label, path }) => `${label} ${path.join()}`);

test.each(recordings)("$name survives cuts at any bytes", async (recording) => {
  const uncut = await follow(recording, [replay(recording)]);
  const fractions = fc.array(fc.integer({ min: 0, max: 999 }), { minLength: 1, maxLength: 3 });

  await fc.assert(
    fc.asyncProperty(fractions, async (cuts) => {
      const responses = [...cuts.map((at) => cutShort(recording, at / 1000)), replay(recording)];
      const retry = backoff({ attempts: 4, delayMs: 0, retryIf: wasCut });
      const results = await follow(recording, responses, { retry });

      results.forEach((result, at) => {
        // Each result is one that a single response gives, so none is a mixture.
        expect(uncut.map(({ data }) => data)).toContainEqual(result.data);
        if (at === 0) return;
        expect(lost(results[at - 1].data, result.data)).toEqual([]);
        expect(doneIn(result)).toEqual(expect.arrayContaining(doneIn(results[at - 1])));
      });
      expect(results.at(-1)).toEqual(uncut.at(-1));
      expect(results.at(-1).fragments).toEqual(uncut.at(-1).fragments);
    }),
    { ...settings, seed: settings.seed + recordings.indexOf(recording) },
  );
});

test.each(recordings)("$name gives the same result without HTTP", async (recording) => {
  const payloads = [];
  await follow(recording, [replay(recording)], { onPayload: (payload) => payloads.push(payload) });
  const { data, errors } = await readPayloads(ReadableStream.from(payloads)).final();
  expect(data).toEqual(recording.expected.data);
  expect(summarizeErrors(errors)).toEqual(summarizeErrors(recording.expected.errors));
});
