import { loadCaptures, loadOddResponses } from "@tranche/e2e-support";

/** The odd responses come without a query, so each gets the one that selects its fields. */
function queryFor({ data }) {
  if (data?.pots) return "{ pots @stream(initialCount: 1) }";
  if (data?.note) return "{ ... @defer { note } }";
  return "{ kiln { id ... @defer { heat } } }";
}

export const RECORDINGS = [
  ...loadCaptures(),
  ...loadOddResponses().map((odd) => ({ ...odd, query: queryFor(odd.expected) })),
].map((recording) => ({
  ...recording,
  code: recording.expectTruncated ? "TRUNCATED" : recording.expectCode,
  isMutation: recording.query.startsWith("mutation"),
}));
