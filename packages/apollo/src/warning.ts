const warned = new WeakSet<object>();

/** Says, once for each cache or transport, why its results do not show in parts as they should. */
export function warnOnce(subject: object, cause: string): void {
  if (warned.has(subject)) return;
  warned.add(subject);
  console.warn(
    `Tranche cannot write parts of a response to Apollo's cache, because ${cause}. ` +
      "Operations with @defer or @stream now show when they are whole. " +
      "Use InMemoryCache, from one copy of a supported version of Apollo Client.",
  );
}
