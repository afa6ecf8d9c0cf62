import { createResultStore } from "../src/index.ts";

export const first = (data, more) => ({ data, hasNext: true, ...more });
export const patch = (entry) => ({ incremental: [entry], hasNext: true });
export const flat = (entry) => ({ ...entry, hasNext: true });
export const END = { hasNext: false };

function deepFreeze(value) {
  if (typeof value === "object" && value) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** Applies frozen payloads, and freezes each snapshot, so that any write to either throws. */
export function mergeWith(plan, ...payloads) {
  const store = createResultStore({ plan });
  for (const payload of payloads) {
    store.apply(deepFreeze(payload));
    deepFreeze(store.getSnapshot());
  }
  return store.getSnapshot();
}

export const merge = (...payloads) => mergeWith(undefined, ...payloads);

export function failureOf(...payloads) {
  try {
    merge(...payloads);
  } catch (error) {
    return error;
  }
}
