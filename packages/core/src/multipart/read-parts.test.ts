import { Readable } from "node:stream";
import * as fc from "fast-check";
import { from, lastValueFrom, toArray } from "rxjs";
import { afterEach, describe, expect, test, vi } from "vitest";
import {
  byteByByte,
  bytes,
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
import { isTransportError, readParts } from "./index.ts";

const TEXT = "Content-Type: text/plain\r\n";
const bodiesOf = ({ items }) => items.map(({ body }) => body);

/** Reads a body whole and byte by byte, which must agree. */
async function read(text, options, contentType) {
  const whole = await collect(readParts(respond(text, contentType), options));
  const cut = await collect(readParts(respond(byteByByte(text), contentType), options));
  expect([cut.items, cut.error?.code]).toEqual([whole.items, whole.error?.code]);
  return whole;
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe("meros's contract", () => {
  test("parses JSON parts, leaves others raw, and skips preamble and epilogue", async () => {
    const json = part(
      { a: "é" },
      "CONTENT-type: Application/JSON; charset=utf-8\r\nX-Note: a: b\r\n",
    );
    const { items, error } = await read(
      `hello${json}${part("{}", TEXT)}${part("{oops")}${CLOSE}bye`,
    );
    expect(error).toBeUndefined();
    expect(items).toEqual([
      {
        json: true,
        headers: { "content-type": "Application/JSON; charset=utf-8", "x-note": "a: b" },
        body: { a: "é" },
      },
      { json: false, headers: { "content-type": "text/plain" }, body: "{}" },
      { json: false, headers: { "content-type": "application/json" }, body: "{oops" },
    ]);
  });

  test("parses scalars", async () => {
    expect(bodiesOf(await read(multipart("12", "null", '"}"', "[]")))).toEqual([12, null, "}", []]);
  });

  test("gives each part headers of its own", async () => {
    const { items } = await read(multipart({}, {}));
    expect(items[0].headers).not.toBe(items[1].headers);
  });

  test("parts in one chunk keep their own headers", async () => {
    const kinds = [part([1]), part([2]), part("[3]", TEXT), part("é", TEXT), part([5])];
    const { items } = await read(kinds.join("") + CLOSE);
    expect(items.map(({ headers, body }) => [headers["content-type"], body])).toEqual([
      ["application/json", [1]],
      ["application/json", [2]],
      ["text/plain", "[3]"],
      ["text/plain", "é"],
      ["application/json", [5]],
    ]);
  });

  test("`multiple` yields one array a chunk, and never an empty one", async () => {
    const response = respond(["\r\n", part({ a: 1 }) + part({ a: 2 }), part({ a: 3 }), CLOSE]);
    const { items } = await collect(readParts(response, { multiple: true }));
    expect(items.map((parts) => parts.map(({ body }) => body.a))).toEqual([[1, 2], [3]]);
  });

  test("takes any multipart type, with `-` as the default boundary", async () => {
    expect(bodiesOf(await read("---\r\n\r\nx\r\n-----", {}, "MULTIPART/related"))).toEqual(["x"]);
  });

  test("returns other responses untouched", async () => {
    const used = respond(multipart({}));
    await used.text();
    const empty = new Response(null, { headers: { "content-type": MULTIPART } });
    const unread = [respond("{}", "application/json"), respond("", MULTIPART, 500), empty];
    for (const response of [used, ...unread]) expect(await readParts(response)).toBe(response);
    expect(unread.some(({ bodyUsed }) => bodyUsed)).toBe(false);
  });

  test("works after `then`, and with RxJS", async () => {
    const parts = await Promise.resolve(respond(multipart({ a: 1 }, { a: 2 }))).then(readParts);
    const items = await lastValueFrom(from(parts).pipe(toArray()));
    expect(bodiesOf({ items })).toEqual([{ a: 1 }, { a: 2 }]);
  });

  test.each(["before the first part", "between parts", "during a read"])(
    "leaving %s cancels the body",
    async (when) => {
      const { response, send, seen } = openResponse();
      const parts = await readParts(response);
      send({ a: 1 });
      if (when !== "before the first part") await parts.next();
      const waiting = when === "during a read" ? parts.next() : { done: true };
      await parts.return();
      expect(await waiting).toMatchObject({ done: true });
      expect([seen.isCancelled, response.body.locked]).toEqual([true, false]);
    },
  );
});

describe("sloppy and tricky bodies", () => {
  const JSON_TYPE = "content-type:application/json";
  test.each([
    ["LF line ends", `--zz\n${JSON_TYPE}\n\n[1]\n--zz\n\nx\n--zz--`, [[1], "x"]],
    [
      "mixed line ends",
      `--zz\r\n${JSON_TYPE}\r\n\r\n[1]\n--zz\n${JSON_TYPE}\n\n[2]\r\n--zz--`,
      [[1], [2]],
    ],
    ["padding", `--zz \t\r\n${JSON_TYPE}  \r\n \r\n [1] \r\n\r\n--zz-- `, [[1]]],
    ["byte-order marks", `\ufeff--zz\r\n${JSON_TYPE}\r\n\r\n\ufeff[1]${CLOSE}`, [[1]]],
    ["pretty JSON", multipart('{\r\n "a": [\r\n  {}\r\n ]\r\n}'), [{ a: [{}] }]],
    ["no blank line", `--zz\r\n${JSON_TYPE}\r\n[1]${CLOSE}`, [[1]]],
    ["no headers, and mixed line ends", "--zz\r\n{a\n--zz\r\n--z\n--zz--", ["{a", "--z"]],
    ["a doubled delimiter", `${part([1])}\r\n--zz${CLOSE}`, [[1]]],
    ["empty parts", `--zz\r\n\r\n--zz\r\nA: b\r\n--zz\r\n\r\n${CLOSE}`, ["", "", ""]],
    ["a wrong length", part([1, 2], `${JSON_TYPE}\r\nContent-Length: 2\r\n`) + CLOSE, [[1, 2]]],
    ["a body that starts with CRLF", part("\r\nx\r\n", TEXT) + CLOSE, ["\r\nx\r\n"]],
    [
      "near misses",
      part("--z\r\n--z\r\r\n-x--zz\n--zz\n", TEXT) + CLOSE,
      ["--z\r\n--z\r\r\n-x--zz\n--zz\n"],
    ],
    ["brackets in strings", multipart({ a: '"}]\\', b: "{" }), [{ a: '"}]\\', b: "{" }]],
    ["no parts", CLOSE, []],
  ])("%s", async (_name, text, bodies) => {
    const outcome = await read(text);
    expect([bodiesOf(outcome), outcome.error]).toEqual([bodies, undefined]);
  });

  test("folded, repeated and dangerous header names", async () => {
    const { items } = await read(
      part("", "A: 1\r\n\t2\r\na: 3\r\n__proto__: x\r\nconstructor: y\r\n") + CLOSE,
    );
    expect(Object.entries(items[0].headers)).toEqual([
      ["a", "1 2, 3"],
      ["__proto__", "x"],
      ["constructor", "y"],
    ]);
  });

  test.each([
    ["no closing delimiter", part([1]), "TRUNCATED", [[1]]],
    ["a cut part", part([1]) + part("[2"), "TRUNCATED", [[1]]],
    ["a number that may go on", part("12"), "TRUNCATED", []],
    ["nothing", "", "TRUNCATED", []],
    ["another boundary", "--yy\r\n\r\nx\r\n--yy--", "MALFORMED", []],
    ["text after a boundary", `${part([1])}\r\n--zzz\r\n\r\nx${CLOSE}`, "MALFORMED", [[1]]],
    ["text after JSON", multipart("[1] [2]"), "MALFORMED", [[1]]],
  ])("%s is an error after the parts before it", async (_name, text, code, bodies) => {
    const outcome = await read(text);
    expect([bodiesOf(outcome), outcome.error.code]).toEqual([bodies, code]);
  });
});

describe("never late", () => {
  test.each([
    ["JSON with nothing after it", [part({ a: [{}] })]],
    ["JSON and a line end", [`${part({ a: 1 })}\r\n`]],
    ["JSON in pieces that end in brackets", [part('{"a":[{"b":"\\"}"}'), ",{}]", "}"]],
    ["text and a delimiter without its line end", [`${part("x", TEXT)}\r\n--zz`]],
  ])("%s", async (_name, chunks) => {
    const { response, write } = openResponse();
    const parts = await readParts(response);
    const next = parts.next();
    for (const chunk of chunks) {
      expect(await isSettled(next)).toBe(false);
      write(chunk);
    }
    expect(await isSettled(next)).toBe(true);
    await parts.return();
  });

  test("a large part is parsed once, though every chunk ends in a bracket", async () => {
    const parse = vi.spyOn(JSON, "parse");
    const chunks = [part('{"rows":[{}'), ...Array(500).fill(',{"a":"\\""}'), "]}", CLOSE];
    const { items } = await collect(readParts(respond(chunks)));
    expect(parse).toHaveBeenCalledTimes(1);
    parse.mockRestore();
    expect(items[0].body.rows).toHaveLength(501);
  });
});

test("the chunks of a binary body are not decoded over and over", async () => {
  const chunk = Buffer.from(part("\xff".repeat(1000), TEXT), "latin1");
  const chunks = [...Array.from({ length: 20 }, () => Buffer.from(chunk)), bytes(CLOSE)];
  const message = Object.assign(Readable.from(chunks), { headers: { "content-type": MULTIPART } });
  const decode = vi.spyOn(TextDecoder.prototype, "decode");
  const { items } = await collect(readParts(message));
  const decodedChunks = decode.mock.calls.filter(([input]) => input.length >= 1000);
  decode.mockRestore();
  expect(items.map(({ body }) => body.length)).toEqual(Array(20).fill(1000));
  expect(decodedChunks).toHaveLength(1);
});

describe("limits", () => {
  const limits = { maxPartBytes: 10_000, maxHeaderBytes: 1000, maxParts: 50 };
  test.each([
    ["part", endless(part(""), "[1,2,3],"), "maxPartBytes"],
    ["preamble", endless("", "text\r\n"), "maxPartBytes"],
    ["blank preamble", endless("", "\r\n"), "maxPartBytes"],
    ["header", endless("--zz\r\nA: ", "long"), "maxHeaderBytes"],
    ["padding", endless("--zz", "  "), "maxHeaderBytes"],
    ["header block", endless("--zz\r\n", "A: b\r\n"), "maxHeaders"],
    ["run of parts", endless("", part({})), "maxParts"],
  ])("an endless %s is refused", async (_name, chunks, limit) => {
    const response = respond(chunks);
    const { error } = await collect(readParts(response, { limits }));
    const max = limits[limit] ?? 100;
    expect(error).toMatchObject({ name: "LimitError", code: "LIMIT", limit, max });
    expect(error.observed).toBeGreaterThan(max);
    expect(error.message).toContain(limit);
    expect(response.seen.isCancelled).toBe(true);
  });

  test("a limit is the largest amount allowed", async () => {
    const text = part("[[12]]", "A: b\r\nContent-Type: application/json\r\n") + CLOSE;
    const exact = { maxPartBytes: 6, maxHeaders: 2, maxParts: 1, maxDepth: 2 };
    expect((await read(text, { limits: exact })).error).toBeUndefined();
    for (const [limit, max] of Object.entries(exact)) {
      expect((await read(text, { limits: { [limit]: max - 1 } })).error).toMatchObject({ limit });
    }
  });

  test("deep nesting is refused", async () => {
    const { error } = await collect(
      readParts(respond(multipart("[".repeat(1e5) + "]".repeat(1e5)))),
    );
    expect(error).toMatchObject({ limit: "maxDepth", max: 512 });
  });
});

describe("time and abort", () => {
  test("silence is a timeout, and the consumer's own time is not silence", async () => {
    vi.useFakeTimers();
    const { response, send, seen } = openResponse();
    const parts = await readParts(response, { idleTimeoutMs: 100 });
    send([1]);
    await parts.next();
    await vi.advanceTimersByTimeAsync(1000);
    const rest = collect(parts);
    await vi.advanceTimersByTimeAsync(99);
    send([2]);
    await vi.advanceTimersByTimeAsync(100);
    expect(await rest).toMatchObject({
      items: [{ body: [2] }],
      error: { code: "IDLE_TIMEOUT", timeoutMs: 100 },
    });
    expect([seen.isCancelled, vi.getTimerCount()]).toEqual([true, 0]);
  });

  test("each chunk of a long part ends a silence", async () => {
    vi.useFakeTimers();
    const { response, write } = openResponse();
    const outcome = collect(readParts(response, { idleTimeoutMs: 100 }));
    for (const chunk of [part("["), "1,", "2", "]", part("[")]) {
      await vi.advanceTimersByTimeAsync(99);
      write(chunk);
    }
    await vi.advanceTimersByTimeAsync(100);
    expect(await outcome).toMatchObject({
      items: [{ body: [1, 2] }],
      error: { code: "IDLE_TIMEOUT" },
    });
  });

  test("an abort in the middle of a long part stops the reading", async () => {
    const response = respond(endless(part("["), "1,"));
    const controller = new AbortController();
    const onProgress = vi.fn(({ bytes }) => bytes > 100 && controller.abort());
    const { error } = await collect(readParts(response, { signal: controller.signal, onProgress }));
    expect([error.code, response.seen.isCancelled]).toEqual(["ABORTED", true]);
    expect(onProgress.mock.calls.filter(([{ bytes }]) => bytes > 100)).toHaveLength(1);
  });

  test("the total timeout ends a response that trickles", async () => {
    vi.useFakeTimers();
    const { response, write } = openResponse();
    const outcome = collect(readParts(response, { idleTimeoutMs: 100, totalTimeoutMs: 150 }));
    await vi.advanceTimersByTimeAsync(80);
    write(" ");
    await vi.advanceTimersByTimeAsync(80);
    expect((await outcome).error).toMatchObject({ name: "TotalTimeoutError", timeoutMs: 150 });
  });

  test.each(["before", "during"])("an abort %s reading keeps the caller's reason", async (when) => {
    const { response, seen } = openResponse();
    const controller = new AbortController();
    const reason = { why: "mine" };
    if (when === "before") controller.abort(reason);
    const outcome = collect(readParts(response, { signal: controller.signal }));
    await isSettled(outcome);
    controller.abort(reason);
    const { error } = await outcome;
    expect([error.code, seen.isCancelled]).toEqual(["ABORTED", true]);
    expect(error.reason).toBe(reason);
  });

  test("reports progress", async () => {
    const onProgress = vi.fn();
    await collect(readParts(respond(["--zz", "--"]), { onProgress }));
    expect(onProgress.mock.calls.map(([{ bytes }]) => bytes)).toEqual([4, 6]);
    const [{ elapsedMs, rateBps }] = onProgress.mock.lastCall;
    expect(rateBps).toBeCloseTo(6000 / elapsedMs);
  });
});

describe("runtimes with less", () => {
  const text = multipart({ a: "é" });
  const base = { ok: true, status: 200, headers: new Headers({ "content-type": MULTIPART }) };
  test.each([
    ["only getReader", () => ({ body: { getReader: () => respond(text).body.getReader() } })],
    ["only arrayBuffer", () => ({ arrayBuffer: async () => bytes(text).buffer })],
    ["only text", () => ({ body: null, text: async () => text })],
  ])("a response with %s", async (_name, create) => {
    expect(bodiesOf(await collect(readParts({ ...base, ...create() })))).toEqual([{ a: "é" }]);
  });
});

describe.each(["with", "without"])("properties %s Buffer", (mode) => {
  const piece = fc.constantFrom(
    "\r",
    "\n",
    "\r\n",
    "-",
    "--",
    "z",
    "é",
    "🌍",
    "{",
    "}",
    '"',
    " ",
    "x",
  );
  const text = fc
    .array(piece, { maxLength: 30 })
    .map((pieces) => pieces.join(""))
    .filter((body) => !`\r\n${body}`.includes("\r\n--zz"));
  const parts = fc.array(
    fc.oneof(
      text.map((raw) => ({ raw })),
      fc.json().map((json) => ({ json })),
    ),
  );
  const write = (all) =>
    all.map(({ raw, json }) => (json ? part(json) : part(raw, TEXT))).join("") + CLOSE;

  async function readCut(body, sizes) {
    const response = respond(cutAt(body, sizes));
    if (mode === "without") vi.stubGlobal("Buffer", undefined);
    return collect(readParts(response)).finally(vi.unstubAllGlobals);
  }

  test("every cut gives the parts that were written", () =>
    fc.assert(
      fc.asyncProperty(parts, chunkSizes, async (all, sizes) => {
        const outcome = await readCut(write(all), sizes);
        expect(outcome.error).toBeUndefined();
        expect(bodiesOf(outcome)).toEqual(
          all.map(({ raw, json }) => (json ? JSON.parse(json) : raw)),
        );
      }),
      property(300),
    ));

  test("a mutated body gives the same parts, or the same typed error, under every cut", () =>
    fc.assert(
      fc.asyncProperty(
        parts,
        fc.array(fc.tuple(fc.nat(), fc.nat(4), piece), { minLength: 1, maxLength: 4 }),
        chunkSizes,
        async (all, edits, sizes) => {
          const body = edits.reduce((source, [at, removed, added]) => {
            const from = at % source.length;
            return source.slice(0, from) + added + source.slice(from + removed);
          }, write(all));
          const [whole, cut] = [await readCut(body, [Infinity]), await readCut(body, sizes)];
          expect([cut.items, cut.error?.code]).toEqual([whole.items, whole.error?.code]);
          expect(cut.error === undefined || isTransportError(cut.error)).toBe(true);
        },
      ),
      property(500),
    ));
});
