/**
 * `T` with every field optional at any depth, since types do not say which ones are deferred. The
 * markers of fragment masking stay as they are, so its objects fit `useFragment` and `readFragment`.
 */
export type Incomplete<T> = T extends readonly (infer Item)[]
  ? readonly Incomplete<Item>[]
  : T extends string | number | boolean
    ? T
    : T extends object
      ? [Marker<T>] extends [never]
        ? OptionalFields<T>
        : OptionalFields<Omit<T, Marker<T>>> & Pick<T, Marker<T>>
      : T;

type OptionalFields<T> = { readonly [Key in keyof T]?: Incomplete<T[Key]> };

/**
 * The keys of `T` that exist only in types. Code Generator's begin with " $". gql.tada's is a symbol,
 * under which each fragment names its type.
 */
type Marker<T> =
  | Extract<keyof T, ` $${string}`>
  | {
      [Key in keyof T & symbol]: T[Key] extends Record<string, string> ? Key : never;
    }[keyof T & symbol];
