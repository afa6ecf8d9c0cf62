// A query with one deferred field and one stream, and the later payloads of its response.

export const QUERY = '{ user { id ... @defer(label: "d") { name } } list @stream { n } }';
export const item = (at, n = at) => ({
  incremental: [{ path: ["list", at], items: [{ n }] }],
  hasNext: true,
});
export const name = (name) => ({
  incremental: [{ path: ["user"], label: "d", data: { name } }],
  hasNext: true,
});
export const END = { hasNext: false };
