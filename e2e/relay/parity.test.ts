import { SERVER_MODES } from "@tranche/e2e-support";
import { describe, expect, test } from "vitest";
import { createClient, FORMS, load, plainRecords } from "./support/client.ts";
import { startServer } from "./support/server.ts";

const CASES: [name: string, variables?: object][] = [
  ["PlainQuery"],
  ["SimpleQuery"],
  ["RootQuery"],
  ["SiblingsQuery"],
  ["NestedQuery"],
  ["WrapperQuery"],
  ["RedundantQuery"],
  ["InListQuery"],
  ["OverlapQuery"],
  ["DeepQuery"],
  ["SharedQuery"],
  ["NullParentQuery"],
  ["AliasQuery"],
  ["InterfaceQuery"],
  ["MarkerOnlyQuery"],
  ["UnionQuery"],
  ["TypedQuery"],
  ["NodeQuery"],
  ["InlineQuery", { on: true }],
  ["TwiceQuery"],
  ["ResolverQuery"],
  ["ModuleQuery", { count: 80 }],
  ["SharedStreamQuery"],
  ["ConditionalQuery"],
  ["ConditionalQuery", { on: false }],
  ["IncludeQuery", { on: true }],
  ["IncludeQuery", { on: false }],
  ["NoInlineQuery", { on: true }],
  ["NoInlineQuery", { on: false }],
  ["ClientFieldQuery"],
  ["FieldErrorQuery"],
  ["StreamQuery"],
  ["StreamQuery", { count: 0 }],
  ["StreamQuery", { count: 150 }],
  ["StreamQuery", { nulls: [0, 2] }],
  ["StreamQuery", { nulls: [3] }],
  ["StreamQuery", { failures: [2] }],
  ["StreamInFragmentQuery"],
  ["NestedStreamQuery"],
  ["NestedStreamQuery", { count: 80 }],
  ["NestedStreamQuery", { nulls: [2] }],
  ["ItemErrorQuery", { count: 3 }],
  ["ItemErrorQuery", { count: 80 }],
];

describe.each(CASES.map(([name, variables = {}]) => [name, variables]))(
  "%s %j",
  (name, variables) => {
    let expected;

    test.each(SERVER_MODES)(
      "fills the store as it does without the directives: %s",
      async (mode) => {
        expected ??= await plainRecords(name, variables);
        const server = await startServer(mode);
        for (const form of FORMS) {
          const client = createClient(server);
          const query = client.start(await load(name, form), variables);
          await query.done;
          expect(client.records(), form).toEqual(expected);
          expect(client.environment.check(query.operation).status, form).toBe("available");
        }
      },
    );
  },
);
