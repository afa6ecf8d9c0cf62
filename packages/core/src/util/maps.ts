/** A `Map` or a `WeakMap`. */
interface AnyMap<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** A map's value for a key, which `create` makes if there is none yet. */
export function getOrInsert<K, V>(map: AnyMap<K, V>, key: K, create: () => NoInfer<V>): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}
