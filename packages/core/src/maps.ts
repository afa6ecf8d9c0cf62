/** A map's value for a key, which `create` makes if there is none yet. */
export function getOrInsert<K, V>(map: Map<K, V>, key: K, create: () => NoInfer<V>): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}
