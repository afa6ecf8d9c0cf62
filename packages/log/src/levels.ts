/** Every level, the most severe first. */
export const LEVELS = [
  "fatal",
  "critical",
  "alert",
  "error",
  "warn",
  "audit",
  "info",
  "debug",
  "trace",
] as const;

/** How much a record matters. */
export type Level = (typeof LEVELS)[number];

/** Whether `level` is `minLevel` or more severe. */
export function isAtLeast(level: Level, minLevel: Level): boolean {
  return rankOf(level) <= rankOf(minLevel);
}

/** Throws for a misspelt level, which would otherwise silence a logger without a word. */
export function rankOf(level: Level): number {
  const rank = LEVELS.indexOf(level);
  if (rank < 0) throw new TypeError(`"${level}" is not a level. Use ${LEVELS.join(", ")}.`);
  return rank;
}
