import { executeQuery, handOver, readResults, takeOver } from "@tranche/core";
import {
  loadCaptures,
  loadOddResponses,
  replay,
  SERVER_MODES,
  startGraphQLServer,
} from "@tranche/e2e-support";
import { createSchema } from "graphql-yoga";
import { describe, expect, onTestFinished, test } from "vitest";

const sizeOf = (value) => Buffer.byteLength(JSON.stringify(value));

/** Runs an execution on both sides of a JSON channel, and counts the bytes on each. */
function cross(start, coalesce) {
  const bytes = { payloads: 0, handedOver: 0 };
  const near = start({ coalesce, onPayload: (payload) => (bytes.payloads += sizeOf(payload)) });
  function transform(value, controller) {
    bytes.handedOver += sizeOf(value);
    controller.enqueue(JSON.parse(JSON.stringify(value)));
  }
  const far = takeOver(handOver(near).pipeThrough(new TransformStream({ transform })));
  return { near, far, bytes };
}

const describeResult = (result) => ({ ...result, fragments: result.fragments });
const describeFailure = ({ name, code, errors, partial }) => ({
  name,
  code,
  errors,
  partial: code && describeResult(partial),
});

/** All that a consumer can see of an execution. */
async function observe(execution) {
  const results = [];
  let failure;
  try {
    for await (const result of execution) results.push(describeResult(result));
  } catch (error) {
    failure = describeFailure(error);
  }
  const asked = execution
    .getSnapshot()
    .fragments.flatMap(({ label = "unlabelled", path }) => [
      execution.ready(label),
      execution.ready(label, path),
    ]);
  const ready = await Promise.all(asked.map((each) => each.then(describeResult, describeFailure)));
  return { results, failure, ready };
}

const start = (recording) => (options) => {
  const { query, variables } = recording;
  const fetch = async () => replay(recording);
  return query
    ? executeQuery({ url: "/graphql", query, variables, fetch, ...options })
    : readResults(fetch, options);
};

test.each([...loadCaptures(), ...loadOddResponses()])("$name", async (recording) => {
  const { near, far, bytes } = cross(start(recording), false);
  const [expected, actual] = await Promise.all([observe(near), observe(far)]);
  expect(actual).toStrictEqual(expected);

  // A failure, and the fragments of an answer that came in one piece, are in no payload. They cost
  // about this much, which only the smallest responses have no room for.
  const unsaid = expected.failure ? 110 : expected.results.length <= 2 ? 50 : 0;
  expect(bytes.handedOver).toBeLessThanOrEqual(1.5 * bytes.payloads + unsaid);
});

describe.each(SERVER_MODES)("300 small rows from %s", (mode) => {
  const rows = Array.from({ length: 300 }, (_, id) => ({ id, price: 5, stock: 7 }));
  const schema = createSchema({
    typeDefs: "type Query { rows: [Row] } type Row { id: ID, price: Int, stock: Int }",
    resolvers: { Query: { rows: () => rows } },
  });

  test.each([
    `{ rows { id ... @defer(label: "price") { price } ... @defer { stock } } }`,
    `{ rows @stream { id ... @defer(label: "row") { price stock } } }`,
  ])("cost at most 1.5x the payloads: %s", async (query) => {
    const { url, accept, close } = await startGraphQLServer(mode, schema);
    onTestFinished(close);
    const { near, far, bytes } = cross(
      (options) => executeQuery({ url, accept, query, ...options }),
      false,
    );
    expect(describeResult(await far.final())).toEqual(describeResult(await near.final()));
    expect(bytes.handedOver).toBeLessThanOrEqual(1.5 * bytes.payloads);
  });
});
