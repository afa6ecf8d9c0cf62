import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  byteByByte,
  chunkSizes,
  CLOSE,
  collect,
  cutAt,
  endless,
  isSettled,
  MULTIPART,
  multipart,
  openResponse,
  part,
  property,
  respond,
} from "../../test/bodies.ts";
import { isTransportError, readResults } from "../index.ts";

const SSE = "text/event-stream";
const JSONL = "application/jsonl";
const FIRST = '{"data":{"a":"é"},"hasNext":true}';
const LAST = '{"incremental":[{"path":[],"data":{"b":2}}],"hasNext":false}';
const pretty = (json) => JSON.stringify(JSON.parse(json), null, 2);

const outcomeOf = (response, options) =>
  readResults(response, options)
    .final()
    .then(
      ({ data, errors }) => ({ data, errors }),
      (error) => ({ data: error.partial.data, code: error.code, error }),
    );

/** Reads a body whole and byte by byte, which must agree. */
async function read(text, contentType, status) {
  const whole = await outcomeOf(respond(text, contentType, status));
  const cut = await outcomeOf(respond(byteByByte(text), contentType, status));
  expect([cut.data, cut.code]).toEqual([whole.data, whole.code]);
  return whole;
}

test.each([
  ["letter case and quoting", 'MULTIPART/Mixed ; Boundary="zz"', multipart(FIRST, LAST)],
  ["no part headers", MULTIPART, part(FIRST, "") + part(LAST, "")],
  ["no headers and no blank line", MULTIPART, `--zz\r\n${FIRST}\r\n--zz\r\n${LAST}`],
  [
    "wrong part headers",
    MULTIPART,
    part(FIRST, "Content-Type: text/html\r\nContent-Length: 3\r\njunk\r\n") + part(LAST),
  ],
  [
    "heartbeats and blank parts",
    MULTIPART,
    multipart("{}", FIRST, "", " ", "{}", '{"unknown":1}', LAST),
  ],
  ["pretty JSON", MULTIPART, multipart(pretty(FIRST), pretty(LAST))],
  ["junk after the last payload", MULTIPART, multipart(FIRST, `${LAST}junk`, "<html>")],
  [
    "SSE with CRLF",
    "Text/Event-Stream; charset=utf-8",
    `event: next\r\ndata: ${FIRST}\r\n\r\ndata:${LAST}\r\n\r\n`,
  ],
  ["SSE with CR", SSE, `data: ${FIRST}\r\rdata: ${LAST}\r\r`],
  [
    "SSE with a BOM, comments and other events",
    SSE,
    `\ufeffdata: ${FIRST}\nid: 1\n\n: hi\n\nevent: ping\ndata: x\n\nretry: 5\n\ndata: ${LAST}\n\n`,
  ],
  ["SSE over several lines", SSE, `${pretty(FIRST).replace(/^/gm, "data: ")}\n\ndata: ${LAST}`],
  ["JSON Lines with CRLF and blank lines", "application/x-ndjson", `\ufeff${FIRST}\r\n\r\n${LAST}`],
  ["graphql-response+jsonl", "application/graphql-response+jsonl", `${FIRST}\n${LAST}\n`],
  ["JSON with a BOM", "application/json", '\ufeff {"data":{"a":"é","b":2}}\n'],
  ["JSON called text", "text/plain", '{"data":{"a":"é","b":2}}'],
])("reads %s", async (_name, contentType, text) => {
  expect(await read(text, contentType)).toEqual({ data: { a: "é", b: 2 }, errors: [] });
});

test.each([
  ["multipart cut in a part", MULTIPART, part(FIRST) + part(LAST.slice(0, 20)), "TRUNCATED"],
  ["multipart with no marker and no close", MULTIPART, part('{"data":{"a":"é"}}'), "TRUNCATED"],
  ["a part that is not JSON", MULTIPART, multipart(FIRST, "<html>", LAST), "MALFORMED"],
  ["a part that is no object", MULTIPART, multipart(FIRST, "[]", LAST), "MALFORMED"],
  ["SSE completed too soon", SSE, `data: ${FIRST}\n\nevent: complete\n\n`, "TRUNCATED"],
  ["SSE cut in an event", SSE, 'data: {"data":{"a":"é"}}\n\ndata: {"da', "TRUNCATED"],
  ["SSE cut in a field name", SSE, 'data: {"data":{"a":"é"}}\n\neve', "TRUNCATED"],
  ["SSE that is not JSON", SSE, `data: ${FIRST}\n\ndata: oops\n\n`, "MALFORMED"],
  ["a cut line", JSONL, `${FIRST}\n{"inc`, "TRUNCATED"],
  ["a bad line", JSONL, `${FIRST}\n{"inc\n${LAST}\n`, "MALFORMED"],
  ["plain JSON that promises more", "application/json", FIRST, "TRUNCATED"],
])("fails on %s, and keeps what came before", async (_name, contentType, text, code) => {
  expect(await read(text, contentType)).toMatchObject({ data: { a: "é" }, code });
});

test.each([
  ['{"data":{"a"', "TRUNCATED"],
  ["{oops", "MALFORMED"],
  ["", "MALFORMED"],
  ["{}", "MALFORMED"],
  ["null", "MALFORMED"],
  ['{"message":"hello"}', "MALFORMED"],
  ['{"data":[1]}', "MALFORMED"],
  ['{"data":{}}<html>', "MALFORMED"],
])("the JSON body %j is %s", async (text, code) => {
  expect(await read(text, "application/json")).toMatchObject({ data: undefined, code });
});

test("an SSE error event becomes the result's errors", async () => {
  const { errors } = await read('event: error\ndata: [{"message":"no"}]\n\n', SSE);
  expect(errors).toEqual([{ message: "no" }]);
});

describe("an SSE subscription that closes", () => {
  const TICK = 'data: {"data":{"tick":1}}\n\n';
  const NEXT = `event: next\n${TICK}`;
  test.each([
    ["after `complete`", `:\n\n${NEXT}event: complete\n\n`, 1, undefined],
    ["right after the name `complete`", `${NEXT}event: complete`, 1, undefined],
    ["after `complete` and no event", ":\n\nevent: complete\ndata:\n\n", 0, undefined],
    ["after unnamed events", `:\n\n${TICK}${TICK}:\n\n`, 2, undefined],
    ["with no byte at all", "", 0, undefined],
    ["after `next` events", NEXT + NEXT, 2, "TRUNCATED"],
    ["before the blank line of a `next` event", NEXT.trim(), 1, "TRUNCATED"],
    ["after a `next` event and an unnamed one", NEXT + TICK, 2, "TRUNCATED"],
    ["after keep-alives alone", ":\n\n:\n\n", 0, "TRUNCATED"],
  ])("%s", async (_name, text, ticks, code) => {
    for (const chunks of [[text], byteByByte(text)]) {
      const { items, error } = await collect(
        readResults(respond(chunks, SSE), { subscription: true }),
      );
      expect(items.filter(({ data, hasNext }) => data && hasNext)).toHaveLength(ticks);
      expect(error?.code).toBe(code);
    }
  });
});

test("an SSE query that marks its last payload needs no `complete`", async () => {
  const text = `event: next\ndata: ${FIRST}\n\nevent: next\ndata: ${LAST}\n\n`;
  expect(await read(text, SSE)).toEqual({ data: { a: "é", b: 2 }, errors: [] });
});

describe("status", () => {
  const ERRORS = '{"errors":[{"message":"no"}]}';
  test.each([
    [400, "application/json", ERRORS],
    [500, "application/graphql-response+json", ERRORS],
    [294, "application/graphql-response+json", ERRORS],
    [400, MULTIPART, multipart(ERRORS)],
    [400, SSE, `data: ${ERRORS}\n\n`],
  ])("%i with GraphQL as %s is a result", async (status, contentType, text) => {
    expect((await read(text, contentType, status)).errors).toEqual([{ message: "no" }]);
  });

  test.each([
    [406, "", ""],
    [502, "text/html", `<h1>Bad gateway</h1>${" ".repeat(300)}nginx`],
    [502, "application/graphql-response+json", "<h1>Bad gateway</h1>"],
    [503, MULTIPART, "upstream connect error"],
    [503, SSE, "upstream connect error"],
    [429, "application/json", '{"errors":["slow down"]}'],
    [500, "application/json", '{"data":null,"message":"oops"}'],
    [401, "application/json", '{"errors":[{"message":"Sign in"}],"path":"/graphql"}'],
  ])("%i with something else as %j is HTTP", async (status, contentType, bodyText) => {
    const { error } = await read(bodyText, contentType, status);
    expect(error).toMatchObject({ name: "HttpError", code: "HTTP", status, bodyText });
    expect(error.headers.get("content-type")).toBe(contentType);
  });

  test("a server's text cannot drive a terminal through the message", async () => {
    const { error } = await read("\x1b[2J\x9b\r\nforged", "text/plain", 500);
    expect(error.message).toMatch(/^[ -~]+forged[ -~]+$/);
  });
});

test.each([
  ["Yoga", 'multipart/mixed; boundary="-"', `\r\n---\r\nContent-Length: 34\r\n\r\n${FIRST}\r\n---`],
  ["Apollo Server", 'multipart/mixed; boundary="-"', `\r\n---\r\na: b\r\n\r\n${FIRST}\r\n---\r\n`],
  ["helix", 'multipart/mixed; boundary="-"', `---\r\nContent-Length: 34\r\n\r\n${FIRST}\r\n---`],
  ["grafserv", 'multipart/mixed; boundary="-"', `\r\n---\r\na: b\r\n\r\n${FIRST}`],
  [
    "Apollo Router",
    "multipart/mixed;boundary=graphql",
    `\r\n--graphql\r\na: b\r\n\r\n${FIRST}\r\n--graphql`,
  ],
  ["hand-written", MULTIPART, `--zz\r\na: b\r\n\r\n${FIRST}\r\n`],
  ["SSE with CR", SSE, `data: ${FIRST}\r\r`],
  ["JSON Lines with no line end", JSONL, FIRST],
])("a first flush from %s does not wait for the next", async (_name, contentType, text) => {
  for (const chunks of [[text], byteByByte(text)]) {
    const { response, write } = openResponse(contentType);
    const execution = readResults(response);
    chunks.forEach(write);
    expect(await isSettled(execution.first())).toBe(true);
    expect(execution.getSnapshot().data).toEqual({ a: "é" });
    execution.abort();
  }
});

test.each([
  ["part", MULTIPART, 200, endless(part('{"data":"'), "x"), "LIMIT"],
  ["SSE line", SSE, 200, endless("data: ", "x"), "LIMIT"],
  ["SSE event", SSE, 200, endless("", "data:\n"), "LIMIT"],
  ["line", JSONL, 200, endless('{"data":"', "x"), "LIMIT"],
  ["JSON body", "application/json", 200, endless('{"data":"', "x"), "LIMIT"],
  ["run of bare delimiters", MULTIPART, 200, endless("", "\r\n--zz"), "LIMIT"],
  ["run of heartbeats", JSONL, 200, endless("", "{}\n"), "LIMIT"],
  ["login page", "text/html", 200, endless("<html>", "x"), "MALFORMED"],
  ["error page", "text/html", 502, endless("<html>", "x".repeat(100)), "HTTP"],
  ["JSON error page", "application/json", 502, endless('{"a":"', "x".repeat(100)), "HTTP"],
])("an endless %s is refused", async (_name, contentType, status, chunks, code) => {
  const response = respond(chunks, contentType, status);
  const limits = { maxPartBytes: 1000, maxParts: 100 };
  expect((await outcomeOf(response, { limits })).code).toBe(code);
  expect(response.seen.isCancelled).toBe(true);
  expect(response.seen.bytes).toBeLessThan(70_000);
});

test("an SSE event of empty lines is refused by the memory that they take", async () => {
  const response = respond(endless("", "data:\n"), SSE);
  await outcomeOf(response, { limits: { maxPartBytes: 32_000 } });
  expect(response.seen.bytes).toBeLessThan(10_000);
});

test("nesting 100,000 deep is refused", async () => {
  const deep = `{"data":${'{"a":'.repeat(1e5)}1${"}".repeat(1e5)}}`;
  const { error } = await outcomeOf(respond(multipart(FIRST, deep)));
  expect(error).toMatchObject({ limit: "maxDepth", partial: { data: { a: "é" } } });
});

test("a mutated body gives the same results, or the same typed error, under every cut", () => {
  const payloads = [
    '{"data":{"l":[{"a":1}]},"pending":[{"id":"0","path":["l"]}],"hasNext":true}',
    '{"incremental":[{"id":"0","items":[{"a":"é"}]}],"hasNext":true}',
    '{"path":["l",1],"data":{"b":2},"errors":[{"message":"x","path":["l"]}],"hasNext":true}',
    '{"completed":[{"id":"0"}],"hasNext":false}',
  ];
  const bodies = fc.constantFrom(
    [MULTIPART, payloads.map((payload) => part(payload)).join("") + CLOSE],
    [SSE, payloads.map((payload) => `event: next\ndata: ${payload}\n\n`).join("")],
    [JSONL, payloads.join("\n")],
  );
  const token = fc.constantFrom(
    "",
    "\r",
    "\n",
    "-",
    '"',
    "{",
    "}",
    "[]",
    "null",
    "0",
    "\\",
    ",",
    "é",
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), token), { minLength: 1, maxLength: 3 });
  return fc.assert(
    fc.asyncProperty(bodies, edits, chunkSizes, async ([contentType, clean], changes, sizes) => {
      const text = changes.reduce((source, [at, removed, added]) => {
        const from = at % source.length;
        return source.slice(0, from) + added + source.slice(from + removed);
      }, clean);
      const whole = await outcomeOf(respond(text, contentType));
      const cut = await collect(readResults(respond(cutAt(text, sizes), contentType)));
      expect([cut.items.at(-1)?.data, cut.error?.code]).toEqual([whole.data, whole.code]);
      expect(cut.error === undefined || (isTransportError(cut.error) && !cut.error.cause)).toBe(
        true,
      );
    }),
    property(600),
  );
});
