/** An object of a result's data. */
export type Fields = Record<string, unknown>;

export function isContainer(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}
