import { keepOrigin } from "./cache/origins.ts";
import { type Fields, isSameObject } from "./values.ts";

/**
 * Fills in the fields that an unfinished value still lacks from an older version of it, so that
 * they do not vanish until they arrive again. Lists in `growing` also keep their older items.
 */
export function fill(value: unknown, older: unknown, growing?: ReadonlySet<unknown>): unknown {
  if (Array.isArray(value) && Array.isArray(older)) {
    const items = value.map((item, index) => fill(item, older[index], growing));
    return keepOrigin(growing?.has(value) ? items.concat(older.slice(value.length)) : items, value);
  }
  // An object without a type is a JSON scalar or a reference, and neither comes in parts.
  const hasParts = isSameObject(value, older) && value.__typename;
  return hasParts ? fillFields(value, older as Fields, growing) : value;
}

/** {@link fill} for two versions of one object, such as a result's `data`, which has no type. */
export function fillFields(value: Fields, older: Fields, growing?: ReadonlySet<unknown>): Fields {
  const filled = { ...older, ...value };
  for (const key of Object.keys(value)) filled[key] = fill(value[key], older[key], growing);
  return filled;
}
