import { normalizedExecutor } from "@graphql-tools/executor";
import * as latest from "graphql";
import * as older from "graphql-17.0";
import { TYPE_DEFS } from "./world.ts";

const schema = latest.buildSchema(TYPE_DEFS);

function graphqlJs(graphql, execute) {
  const own = graphql.buildSchema(TYPE_DEFS);
  return async function* (query, rootValue) {
    const result = await execute({ schema: own, document: graphql.parse(query), rootValue });
    yield result.initialResult ?? result;
    yield* result.subsequentResults ?? [];
  };
}

const yoga = (incrementalSpec) =>
  async function* (query, rootValue) {
    const document = latest.parse(query);
    const result = await normalizedExecutor({ schema, document, rootValue, incrementalSpec });
    yield* Symbol.asyncIterator in result ? result : [result];
  };

export const EXECUTORS = {
  "graphql 17.1": graphqlJs(latest, latest.experimentalExecuteIncrementally),
  "graphql 17.0.2": graphqlJs(older, older.experimentalExecuteIncrementally),
  "graphql 17.1 legacy": graphqlJs(latest, latest.legacyExecuteIncrementally),
  "Yoga id-based": yoga("v0.2"),
  "Yoga 2022": yoga("20220824"),
};

export const isValid = (query) => latest.validate(schema, latest.parse(query)).length === 0;

/** More turns of the event loop than any chain of the world's resolvers takes. */
const STALLED_AFTER_TURNS = 300;

/**
 * A response's payloads as JSON, each with its number in `extensions.step`. Gives `undefined` if the
 * executor never ends the response, as each of them fails to for a few queries.
 */
export async function record(executor, query, rootValue) {
  const payloads = [];
  let isOver = false;
  async function read() {
    for await (const payload of EXECUTORS[executor](query, rootValue)) {
      const extensions = { step: payloads.length };
      payloads.push({ ...JSON.parse(JSON.stringify(payload)), extensions });
    }
  }
  async function stall() {
    for (let turn = 0; turn < STALLED_AFTER_TURNS; turn++) {
      if (isOver) return;
      await new Promise(setImmediate);
    }
  }
  await Promise.race([read(), stall()]);
  isOver = true;
  return payloads.length > 0 && !payloads.at(-1).hasNext ? payloads : undefined;
}
