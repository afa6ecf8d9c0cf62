import { backoff, executeQuery } from "@tranche/core";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EXECUTORS, isValid, record } from "./executors.ts";
import { findFaults, findRetryFaults, findSetbacks, listWaits } from "./judge.ts";
import { createOracle } from "./oracle.ts";
import { HARD_QUERIES, queries } from "./queries.ts";
import { createWorld } from "./world.ts";

const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 60);
const cases = fc.record({
  query: queries,
  data: fc.nat(999),
  timing: fc.nat(999),
  cut: fc.nat(99),
});

const examples = HARD_QUERIES.flatMap((query) =>
  [1, 2, 3, 4].map((n) => [{ query, data: n, timing: n, cut: 2 }]),
);

/** Plays one response a request, and calls `ready` for each of `waits` before the first payload. */
async function play(query, responses, waits, options) {
  async function* connect() {
    const payloads = responses.shift();
    yield* payloads;
    if (payloads.at(-1).hasNext) throw new Error("connection lost");
  }
  const execution = executeQuery({ query, connect, coalesce: false, ...options });
  const outcomes = waits.map(async ({ label, path }) => {
    const promise = execution.ready(label, path);
    return {
      label,
      path,
      ...(await promise.then(
        (result) => ({ result }),
        (error) => ({ error }),
      )),
    };
  });
  const results = [];
  try {
    for await (const result of execution) results.push(result);
  } catch (error) {
    return { results, error, outcomes: await Promise.all(outcomes) };
  }
  return { results, outcomes: await Promise.all(outcomes) };
}

function check(executor, judge) {
  const property = fc.asyncProperty(cases, async ({ query, data, timing, cut }) => {
    fc.pre(isValid(query));
    const world = createWorld(data);
    const respond = async (order) => {
      const payloads = await record(executor, query, world.createRoot(order));
      fc.pre(payloads?.length > 1);
      return payloads;
    };
    const payloads = await respond(timing);
    const faults = await judge({
      executor,
      query,
      payloads,
      beforeCut: payloads.slice(0, 1 + (cut % (payloads.length - 1))),
      respondAgain: () => respond(timing + 1),
      findInstances: createOracle(query, world.typeAt),
    });
    expect(faults, payloads.map((payload) => JSON.stringify(payload)).join("\n")).toEqual([]);
  });
  return fc.assert(property, { seed, numRuns: numRuns + examples.length, examples });
}

describe.each(Object.keys(EXECUTORS))(
  "generated queries on %s",
  { timeout: 3_600_000 },
  (executor) => {
    test("states and `ready` follow the data, to the end or to a cut", () =>
      check(executor, async (run) => {
        const { query, payloads, beforeCut } = run;
        const { results, error } = await play(query, [payloads], []);
        if (error) return [`failed with ${error.message}`];
        const last = results.at(-1);
        // Yoga leaves a list out of its fragment, and says so only later, if a streamed item fails.
        const failsInStream = last.errors.some(({ path }) => /[a-z]\d/.test(path.join()));
        fc.pre(!(failsInStream && executor === "Yoga 2022"));
        const waits = listWaits(run.findInstances(last.data));
        return [
          ...findFaults(run, await play(query, [payloads], waits), last),
          ...findFaults(run, await play(query, [beforeCut], waits), last),
        ];
      }));

    test("a retry takes nothing back, and is held no longer than that needs", () =>
      check(executor, async ({ query, payloads, beforeCut, respondAgain }) => {
        const retry = backoff({ delayMs: 0 });
        const again = (second) => play(query, [beforeCut, second], [], { retry });
        return [
          ...findRetryFaults(await again(await respondAgain())),
          ...findRetryFaults(await again(payloads), beforeCut.length - 1),
        ];
      }));

    test("a refetch takes nothing back from the result that it replaces, or from a copy", () =>
      check(executor, async ({ query, payloads, respondAgain }) => {
        const old = (await play(query, [payloads], [])).results.at(-1);
        const second = await respondAgain();
        const faults = [];
        for (const replaces of [old, JSON.parse(JSON.stringify(old))]) {
          const { results, error } = await play(query, [second], [], { replaces });
          const shown = replaces === old ? old : { ...replaces, fragments: [] };
          faults.push(
            ...(error ? [error.message] : findSetbacks(shown, results[0], results.at(-1))),
          );
        }
        return faults;
      }));
  },
);
