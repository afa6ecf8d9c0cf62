import { expect, test } from "vitest";
import { createLatePlan, createPlan, fragmentChanges, readPayloads } from "../index.ts";

const SELECTIONS = '{ me { id ... @defer(label: "a") { a } ... @defer(label: "b") { b } } }';
const root = { data: { me: { id: 1 } }, hasNext: true };
const patch = (label, hasNext) => ({
  incremental: [{ label, path: ["me"], data: { [label]: 1 } }],
  hasNext,
});
const states = ({ fragments }) => fragments.map(({ label, state }) => `${label} ${state}`);

function start(operationType, ...payloads) {
  const plan = createLatePlan({ operationType, operationName: undefined });
  const source = new ReadableStream({
    start: (controller) => payloads.forEach((payload) => controller.enqueue(payload)),
  });
  const execution = readPayloads(source, { plan, coalesce: false });
  const resolve = () => plan.resolve(createPlan(`${operationType} ${SELECTIONS}`));
  return { plan, execution, results: execution[Symbol.asyncIterator](), resolve };
}

test("an unfinished result is followed by one that has the fragments", async () => {
  const { execution, results, resolve } = start("query", root, patch("a", true));
  await results.next();
  const { value: before } = await results.next();
  expect(states(before)).toEqual([]);

  resolve();
  const after = await execution.ready("a");
  expect(states(after)).toEqual(["a done", "b pending"]);
  expect(after.data).toBe(before.data);
  execution.abort();
});

test("every finished event of a subscription gains its fragments", async () => {
  const event = [root, patch("a", true), patch("b", false)];
  const { execution, results, resolve } = start("subscription", ...event, ...event);
  const seen = [];
  while (seen.length < 6) seen.push((await results.next()).value);

  resolve();
  for (const whole of [seen[2], seen[5]]) {
    const done = fragmentChanges(undefined, whole).filter(({ state }) => state === "done");
    expect(done.map(({ label }) => label)).toEqual(["a", "b"]);
  }
  execution.abort();
});

test("it counts as incremental until the first real plan says otherwise", () => {
  const plan = createLatePlan({ operationType: "query", operationName: undefined });
  expect(plan.isIncremental).toBe(true);
  plan.resolve(createPlan("{ a }"));
  plan.resolve(createPlan("{ a @stream }"));
  expect(plan.isIncremental).toBe(false);
});
