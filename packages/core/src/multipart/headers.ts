/** Parses a part's header block. Names are in lower case, and repeated values joined by commas. */
export function parseHeaders(block: string): Map<string, string> {
  const headers = new Map<string, string>();
  for (const line of block.replace(/\r?\n[ \t]+/g, " ").split("\n")) {
    const colon = line.indexOf(":");
    if (colon < 1) continue;
    const name = line.slice(0, colon).trim().toLowerCase();
    // Not `trim`, which would take a final 0xA0 byte for white space.
    const value = /[^\t\r ](.*[^\t\r ])?/s.exec(line.slice(colon + 1))?.[0] ?? "";
    headers.set(name, headers.has(name) ? `${headers.get(name)}, ${value}` : value);
  }
  return headers;
}
