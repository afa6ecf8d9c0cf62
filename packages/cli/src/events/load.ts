import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { messageOf, UsageError } from "../exit.ts";

/** An object that nothing has checked yet. */
export type Unchecked = Record<string, unknown>;

export function isObject(value: unknown): value is Unchecked {
  return typeof value === "object" && value !== null;
}

/** Imports a module and gives the groups that it exports: alone, in arrays or in plain objects. */
export async function loadGroups(path: string): Promise<Unchecked[]> {
  if (!existsSync(path)) throw new UsageError(`Cannot load ${path}: there is no such file.`);
  const module: unknown = await import(pathToFileURL(path).href).catch((error: unknown) => {
    const isTypeScript = /\.[cm]?ts$/.test(path) && !process.features.typescript;
    const hint = isTypeScript ? " This Node cannot run TypeScript: give the compiled file." : "";
    throw new UsageError(`Cannot load ${path}: ${messageOf(error).replace(/\.$/, "")}.${hint}`);
  });

  const groups: Unchecked[] = [];
  // A set is iterated as it grows, and visits what is exported twice only once.
  const values = new Set([module]);
  for (const value of values) {
    if (!isPlain(value)) continue;
    if (isGroup(value)) groups.push(value);
    else for (const inner of Object.values(value)) values.add(inner);
  }
  if (groups.length === 0) {
    throw new UsageError(`${path} exports no event group. Export what defineGroup returns.`);
  }
  return groups;
}

function isPlain(value: unknown): value is Unchecked {
  const prototypes: unknown[] = [null, Object.prototype, Array.prototype];
  return isObject(value) && prototypes.includes(Object.getPrototypeOf(value));
}

/** Loose, so that a group with a mistake in it is found and reported. */
function isGroup(value: Unchecked): boolean {
  return (
    "events" in value && (typeof value.key === "string" || typeof value.description === "string")
  );
}
