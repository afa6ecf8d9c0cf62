import type { ApolloClient } from "@apollo/client/core";
import { isIncremental } from "./is-incremental.ts";

interface Outcome {
  dataState?: string;
}

interface Options {
  mutation: Parameters<typeof isIncremental>[0]["query"];
  refetchQueries?: unknown;
  updateQueries?: Record<string, (data: unknown, context: { mutationResult: Outcome }) => unknown>;
}

const amended = new WeakSet<object>();
const isLast = ({ dataState }: Outcome) => dataState !== "streaming";

/** Apollo runs `refetchQueries` and `updateQueries` for each result. This client will for the last. */
export function updateOnceAResponse(client: ApolloClient): void {
  if (amended.has(client)) return;
  amended.add(client);
  const mutate = client.mutate as (options: Options) => unknown;

  function once(options: Options): Options {
    const { refetchQueries: queries, updateQueries } = options;
    const amendment: Partial<Options> = {};
    if (queries) {
      amendment.refetchQueries = (outcome: Outcome) =>
        isLast(outcome) ? (typeof queries === "function" ? queries(outcome) : queries) : [];
    }
    for (const [name, update] of Object.entries(updateQueries ?? {})) {
      (amendment.updateQueries ??= {})[name] = (data, context) =>
        isLast(context.mutationResult) && update(data, context);
    }
    return { ...options, ...amendment };
  }

  client.mutate = ((options: Options) =>
    mutate(
      options.mutation?.definitions && isIncremental({ query: options.mutation })
        ? once(options)
        : options,
    )) as never;
}
