import { createPlan, readResults } from "@tranche/core";
import {
  startGraphQLServer,
  STREAMING_MODES,
  withoutIncrementalDirectives,
} from "@tranche/e2e-support";
import * as fc from "fast-check";
import { execute, parse } from "graphql";
import { expect, onTestFinished, test } from "vitest";
import { createNodeSchema, queries } from "./generated-queries.ts";

const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 120);
const valueAt = (data, path) => path.reduce((value, key) => value?.[key], data);

async function recut(response, sizes) {
  const bytes = await response.bytes();
  const chunks = [];
  for (let at = 0; at < bytes.length;)
    chunks.push(bytes.slice(at, (at += sizes[chunks.length % sizes.length])));
  return new Response(ReadableStream.from(chunks), response);
}

/** The keys that a fragment selects, that plain execution has, and that `value` lacks. */
function missingFrom(value, whole, selections, path = []) {
  if (whole === null) return [];
  if (Array.isArray(whole))
    return value.flatMap((item, at) => missingFrom(item, whole[at], selections, [...path, at]));
  return selections.flatMap(({ key, on, defer, selections: inner }) => {
    if (!key)
      return defer || (on && on !== "Node" && on !== whole.type)
        ? []
        : missingFrom(value, whole, inner, path);
    if (value[key] === undefined) return [[...path, key].join(".")];
    return inner ? missingFrom(value[key], whole[key], inner, [...path, key]) : [];
  });
}

test.each(STREAMING_MODES)(
  "generated queries on %s end as plain execution does",
  async (mode) => {
    const schema = createNodeSchema(seed);
    const { url, accept = "multipart/mixed", close } = await startGraphQLServer(mode, schema);
    onTestFinished(close);
    const plainly = async (query) =>
      JSON.parse(
        JSON.stringify(
          await execute({ schema, document: withoutIncrementalDirectives(parse(query)) }),
        ),
      ).data;
    const sizes = fc.array(fc.integer({ min: 1, max: 200 }), { minLength: 1 });
    let earlyFragments = 0;

    await fc.assert(
      fc.asyncProperty(queries, sizes, async ({ query, labelled, overlapsInItem }, cuts) => {
        // Yoga 6.1 never sends the subfields of such a field, so no client can have them.
        fc.pre(!(overlapsInItem && mode.startsWith("Yoga")));
        const headers = { accept, "content-type": "application/json" };
        const response = await fetch(url, {
          method: "POST",
          headers,
          body: JSON.stringify({ query }),
        });
        const seen = [];
        for await (const result of readResults(recut(response, cuts), {
          plan: createPlan(query),
          coalesce: false,
        })) {
          seen.push([result, structuredClone(result)]);
        }

        const [final] = seen.at(-1);
        expect(final).toEqual({ data: await plainly(query), errors: [], hasNext: false });
        expect(final.fragments.filter(({ state }) => state !== "done")).toEqual([]);
        for (const [result, copy] of seen) expect(result).toEqual(copy);

        // No fragment or stream is called done before its data is there.
        const typed = await plainly(
          query.replaceAll("{ ", "{ type: __typename ").replace("type: __typename", ""),
        );
        const checked = new Set();
        for (const [{ data, fragments, hasNext }] of seen) {
          fragments.forEach(({ kind, label, path, state }, index) => {
            if (state !== "done" || checked.has(index)) return;
            checked.add(index);
            const [value, whole] = [valueAt(data, path), valueAt(typed, path)];
            if (kind === "stream") expect(value).toHaveLength(whole.length);
            const fragment = labelled.get(label);
            if (!fragment || !fragment.isOn(typed, path)) return;
            expect(missingFrom(value, whole, fragment.selections), label).toEqual([]);
            if (hasNext) earlyFragments++;
          });
        }
      }),
      { seed, numRuns },
    );
    expect(earlyFragments).toBeGreaterThan(numRuns / 4);
  },
  600_000,
);
