import { executeQuery } from "@tranche/core";
import { mockIncremental } from "@tranche/core/testing";
import { withoutIncrementalDirectives } from "@tranche/e2e-support";
import * as fc from "fast-check";
import { experimentalExecuteIncrementally, parse, visit } from "graphql";
import { expect, test } from "vitest";
import {
  possibleTypes,
  queries,
  rootValue,
  schema,
  variables,
} from "./support/generated-queries.ts";

const property = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 60) };
const TYPENAME = parse("{ __typename }").definitions[0].selectionSet.selections;

const plain = (value) => JSON.parse(JSON.stringify(value));
const execute = (document) =>
  experimentalExecuteIncrementally({ schema, document, rootValue, variableValues: variables });
const wholeAnswer = (document) => plain(execute(withoutIncrementalDirectives(document)).data);
const withTypenames = (document) =>
  visit(document, {
    SelectionSet: { leave: (set) => ({ ...set, selections: [...set.selections, ...TYPENAME] }) },
  });
const summarize = (pieces) => pieces.map(({ label, path }) => `${label} ${path}`).sort();

function run(query, options?) {
  const mock = mockIncremental(wholeAnswer(withTypenames(parse(query))), options);
  return {
    mock,
    execution: executeQuery({ url: "/graphql", fetch: mock.fetch, query, variables }),
  };
}

test("a generated query starts as on graphql 17, and ends so in any order of steps", async () => {
  let incremental = 0;
  await fc.assert(
    fc.asyncProperty(queries, fc.array(fc.nat(), { maxLength: 6 }), async (query, picks) => {
      const result = await execute(parse(query));
      const { data, pending = [] } = result.initialResult ?? result;
      const { mock, execution } = run(query, { possibleTypes });
      await mock.start();
      expect(execution.getSnapshot().data).toEqual(plain(data));
      expect(summarize(mock.pending())).toEqual(summarize(pending));
      if (pending.length > 0) incremental++;

      for (const pick of picks) {
        const { kind, label, path } = mock.pending()[pick % mock.pending().length] ?? {};
        if (kind === "fragment") await mock.release(label, path);
        if (kind === "stream") await mock.push(label, 1, path);
      }
      await mock.finish();
      const final = execution.getSnapshot();
      expect(final).toEqual({ data: wholeAnswer(parse(query)), errors: [], hasNext: false });
      expect(final.fragments.filter(({ state }) => state !== "done")).toEqual([]);
    }),
    property,
  );
  expect(incremental).toBeGreaterThan(property.numRuns / 2);
}, 600_000);

test("each labelled piece brings what it brings on graphql 17", async () => {
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(queries, async (generated) => {
      let count = 0;
      const query = generated.replace(
        /@defer(?!\(label)(?:\((.*?)\))?/g,
        (_, rest = "") => `@defer(label: "u${count++}" ${rest})`,
      );
      const result = await execute(parse(query));
      fc.pre("initialResult" in result);
      const { mock, execution } = run(query, { possibleTypes });
      const data = plain(result.initialResult.data);
      const announced = new Map(result.initialResult.pending.map((piece) => [piece.id, piece]));
      await mock.start();

      // The mock takes the steps that graphql took, a payload at a time.
      for await (const payload of result.subsequentResults) {
        const { pending = [], incremental = [], completed = [] } = plain(payload);
        for (const piece of pending) announced.set(piece.id, piece);
        const owed = new Map(completed.map(({ id }) => [announced.get(id), 0]));
        for (const { id, subPath = [], data: fields, items } of incremental) {
          const piece = announced.get(id);
          const target = [...piece.path, ...subPath].reduce((value, key) => value[key], data);
          if (items) {
            target.push(...items);
            owed.set(piece, (owed.get(piece) ?? 0) + items.length);
          } else Object.assign(target, fields);
        }
        const findOwed = () =>
          [...owed.keys()].find((piece) =>
            summarize(mock.pending()).includes(summarize([piece])[0]),
          );
        for (let piece; (piece = findOwed()); owed.delete(piece)) {
          if (piece.label.match(/^[fu]\d/)) await mock.release(piece.label, piece.path);
          else await mock.push(piece.label, owed.get(piece), piece.path);
        }
        expect(execution.getSnapshot().data).toEqual(data);
        compared++;
      }
      execution.abort();
    }),
    { ...property, numRuns: property.numRuns / 3 },
  );
  expect(compared).toBeGreaterThan(property.numRuns / 3);
}, 600_000);

test("without `possibleTypes`, a generated query still ends as on graphql 17", async () => {
  await fc.assert(
    fc.asyncProperty(queries, async (query) => {
      const { mock, execution } = run(query);
      await mock.finish();
      expect(execution.getSnapshot().data).toEqual(wholeAnswer(parse(query)));
    }),
    property,
  );
}, 600_000);
