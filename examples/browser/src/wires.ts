/** What the server is asked to send. No client is told: each works it out from the response. */
export const WIRES = {
  id: { name: "Id-based", accept: "multipart/mixed;incrementalSpec=v0.2" },
  path: { name: "2022 draft", accept: "multipart/mixed;deferSpec=20220824" },
  sse: { name: "SSE", accept: "text/event-stream" },
  json: { name: "Plain JSON", accept: "application/json" },
};
