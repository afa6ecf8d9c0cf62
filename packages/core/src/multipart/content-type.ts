// Every parameter is consumed, so that "boundary=" inside another one's quotes is never seen. The
// closing quote is optional, so that nothing backtracks.
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"([^"\\]*(?:\\.[^"\\]*)*)"?|([^;]*))/g;

/** The `boundary` parameter of a Content-Type header, or `-` when it has none. */
export function extractBoundary(contentType: string): string {
  for (const [, name, quoted, bare] of contentType.matchAll(PARAMETER)) {
    if (name!.toLowerCase() === "boundary") {
      return (quoted?.replace(/\\(.)/g, "$1") ?? bare!).trim() || "-";
    }
  }
  return "-";
}

export function isMultipart(contentType: string): boolean {
  return /^\s*multipart\//i.test(contentType);
}

export function isJson(contentType: string): boolean {
  return /^[^;]*[/+]json\s*(;|,|$)/i.test(contentType);
}
