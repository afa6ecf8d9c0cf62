/** The exit codes of `tranche`. */
export const EXIT = {
  ok: 0,
  /** The result has GraphQL errors. */
  graphqlErrors: 1,
  /** A bad argument or input file. Nothing was sent. */
  usage: 2,
  /** No whole response came. */
  transport: 3,
  /** `doctor` or `events` found a problem. */
  problems: 4,
  /** The output could not be written, or the command itself broke. */
  internal: 70,
  interrupted: 130,
} as const;

/** One of {@link EXIT}. */
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** Something that the user must change before anything can be sent. */
export class UsageError extends Error {
  override name = "UsageError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
