/** The labels that an operation, as Relay prints it, reaches by more than one way. */
export function findSharedLabels(query: string): Set<string> {
  const [operation, ...fragments] = query.split(/\bfragment (?=\w+ on )/);
  const definitions = new Map(fragments.map((text) => [text.slice(0, text.indexOf(" ")), text]));
  const met = new Set<string>();
  const shared = new Set<string>();

  function visit(text: string): void {
    for (const [mention, spread, label] of text.matchAll(/\.\.\.(\w+)|label: ?"(.+?)"/g)) {
      const name = label ?? mention;
      // A second visit marks all that lies within, so a third would add nothing.
      if (shared.has(name)) continue;
      (met.has(name) ? shared : met).add(name);
      if (spread) visit(definitions.get(spread) ?? "");
    }
  }

  visit(operation!);
  return shared;
}
