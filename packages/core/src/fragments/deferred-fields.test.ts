import { describe, expect, test } from "vitest";
import { isSettled, openResponse } from "../../test/bodies.ts";
import { END, first, flat, mergeWith, patch } from "../../test/payloads.ts";
import { createPlan, readResults } from "../index.ts";

const KILN = "{ kiln { id heat @defer door @defer { open } logs @defer } }";

/** The states after each payload. */
const history = (query, ...payloads) =>
  payloads.map((_, at) =>
    mergeWith(createPlan(query), ...payloads.slice(0, at + 1))
      .fragments.map(({ state }) => state)
      .join(" "),
  );

describe.each([
  ["2022", patch],
  ["flat", flat],
])("a deferred field in the %s dialect", (_dialect, send) => {
  const value = (key, data, more) => send({ path: ["kiln", key], data, ...more });

  describe.each([
    ["absent", { id: 1 }],
    ["null", { id: 1, heat: null, door: null, logs: null }],
  ])("that is %s at first", (_name, kiln) => {
    test.each([
      ["values", [900, { open: true }, ["oak"]]],
      ["nulls", [null, null, null]],
    ])("is done with its own patch, of %s", (_values, [heat, door, logs]) => {
      const patches = [value("heat", heat), value("door", door), value("logs", logs)];
      expect(history(KILN, first({ kiln }), ...patches)).toEqual([
        "pending pending pending",
        "done pending pending",
        "done done pending",
        "done done done",
      ]);
    });
  });

  test("is not done with the placeholder in the patch of a fragment around it", () => {
    const outer = send({ path: ["kiln"], data: { id: 1, heat: null } });
    expect(
      history(
        "{ kiln { ... @defer { id heat @defer } } }",
        first({ kiln: {} }),
        outer,
        value("heat", 9),
      ),
    ).toEqual(["pending pending", "done pending", "done done"]);
  });

  test("brings the deferred fields within it", () => {
    const open = send({ path: ["kiln", "door", "open"], data: false });
    const query = "{ kiln { door @defer { open @defer } } }";
    expect(history(query, first({ kiln: {} }), value("door", { open: null }), open)).toEqual([
      "pending",
      "done pending",
      "done done",
    ]);
  });

  test("has failed if it never comes", () => {
    expect(history(KILN, first({ kiln: { id: 1 } }), value("heat", 9), END).at(-1)).toBe(
      "done failed failed",
    );
  });

  test("is waited for by its label, at the object that has it", async () => {
    const server = openResponse();
    const plan = createPlan('{ kilns { now: heat @defer(label: "heat") } slow @defer }');
    const { ready, abort } = readResults(server.response, { plan });
    server.send(first({ kilns: [{ now: null }, { now: null }] }));
    const all = ready("heat");
    server.send(send({ path: ["kilns", 1, "now"], data: 900 }));
    expect((await ready("heat", ["kilns", 1])).data.kilns).toEqual([{ now: null }, { now: 900 }]);
    expect(await isSettled(all)).toBe(false);
    server.send(send({ path: ["kilns", 0, "now"], label: "heat", data: null }));
    expect((await all).fragments).toEqual([
      { kind: "fragment", label: "heat", path: ["kilns", 0], state: "done" },
      { kind: "fragment", label: "heat", path: ["kilns", 1], state: "done" },
      { kind: "fragment", label: undefined, path: [], state: "pending" },
    ]);
    abort();
  });
});
