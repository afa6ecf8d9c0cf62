import { parse, type Source, visit } from "graphql";
import type { Plugin } from "graphql-yoga";

/** Makes Yoga a server that ignores `@defer` and `@stream`, and so answers once, with everything. */
export const ignoreDirectives: Plugin = {
  onParse: ({ setParseFn }) =>
    setParseFn((source: string | Source) =>
      visit(parse(source), {
        Directive: ({ name }) => (["defer", "stream"].includes(name.value) ? null : undefined),
      }),
    ),
};
