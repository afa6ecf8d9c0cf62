import { Readable } from "node:stream";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  bytes,
  chunkSizes,
  CLOSE,
  collect,
  cutAt,
  endless,
  MULTIPART,
  multipart,
  openResponse,
  part,
  property,
  respond,
  settle,
} from "../../test/bodies.ts";
import { fetchParts, streamParts } from "./index.ts";

const BINARY = "Content-Type: application/octet-stream\r\n";

async function texts(parts) {
  const all = [];
  for await (const each of parts) all.push(await each.text());
  return all;
}

test("yields a part as soon as its headers are in", async () => {
  const { response, write } = openResponse();
  const head =
    "Content-Type: a/b\r\nContent-ID: <x>\r\nContent-Length: 2\r\nX: caf\xe9\x80\r\n \xa0\r\nx: 2\r\nbad name: 1\r\n";
  write(Buffer.from(part("", head), "latin1"));
  const parts = streamParts(response);
  const { value } = await parts.next();
  expect(value).toMatchObject({ index: 0, contentType: "a/b", contentId: "<x>", contentLength: 2 });
  expect(value.headers).toBeInstanceOf(Headers);
  expect(value.headers.get("x")).toBe("caf\xe9\x80 \xa0, 2");
  write(`{}${CLOSE}`);
  expect(await value.json()).toEqual({});
  expect((await parts.next()).done).toBe(true);
});

test("a 1 GiB part passes with under 1 MiB read ahead", async () => {
  const chunk = new Uint8Array(2 ** 16).fill(7);
  const response = respond([part("", BINARY), ...Array(2 ** 14).fill(chunk), CLOSE]);
  let received = 0;
  let mostAhead = 0;
  for await (const { body } of streamParts(response)) {
    for await (const piece of body) {
      if (received === 0) await settle();
      received += piece.length;
      mostAhead = Math.max(mostAhead, response.seen.bytes - received);
    }
  }
  expect(received).toBe(2 ** 30);
  expect(mostAhead).toBeLessThan(2 ** 20);
});

test("an unread body is skipped, and says so if it is read later", async () => {
  const { items, error } = await collect(streamParts(respond(cutAt(multipart([1], [2]), [5]))));
  expect([items.map(({ index }) => index), error]).toEqual([[0, 1], undefined]);
  await expect(items[0].text()).rejects.toThrow("skipped");
  await expect(items[1].body.getReader().read()).rejects.toThrow("skipped");
});

test("a body that is being read survives moving on", async () => {
  const pending = [];
  for await (const each of streamParts(respond(cutAt(multipart([1], [2], [3]), [3])))) {
    pending.push(each.index === 1 ? new Response(each.body).text() : each.text());
  }
  expect(await Promise.all(pending)).toEqual(["[1]", "[2]", "[3]"]);
});

test.each(["cancelled", "abandoned"])("a body %s halfway does not block the next", async (how) => {
  const parts = streamParts(respond(cutAt(multipart("x".repeat(500), "next"), [20])), {});
  const reader = (await parts.next()).value.body.getReader();
  await reader.read();
  if (how === "cancelled") await reader.cancel();
  expect(await texts(parts)).toEqual(["next"]);
});

test("json() does not wait for the delimiter, and text after its value is still an error", async () => {
  const { response, send, write } = openResponse();
  const parts = streamParts(response);
  send({ a: 1 });
  expect(await (await parts.next()).value.json()).toEqual({ a: 1 });
  write(" junk");
  await expect(parts.next()).rejects.toMatchObject({ code: "MALFORMED", excerpt: "junk" });
});

test("a body can be read only once", async () => {
  const { value } = await streamParts(respond(multipart([1]))).next();
  await value.text();
  await expect(value.bytes()).rejects.toThrow("already");
});

test("a nested part can be streamed in turn", async () => {
  const inner = "--in\r\n\r\none\r\n--in\r\n\r\ntwo\r\n--in--\r\nepilogue";
  const text = part(inner, "Content-Type: multipart/related; boundary=in\r\n") + part([3]) + CLOSE;
  const seen = [];
  for await (const outer of streamParts(respond(cutAt(text, [4])))) {
    seen.push(outer.index === 0 ? await texts(streamParts(outer)) : await outer.json());
  }
  expect(seen).toEqual([["one", "two"], [3]]);
});

test("takes bare streams with a boundary, and destroys a Node readable on early exit", async () => {
  const text = multipart([1], [2]);
  expect(await texts(streamParts(respond(text).body, { boundary: "zz" }))).toEqual(["[1]", "[2]"]);
  const readable = Readable.from(endless("", part([1])));
  const parts = streamParts(readable, { boundary: "zz" });
  expect(await (await parts.next()).value.json()).toEqual([1]);
  await parts.return();
  expect(readable.destroyed).toBe(true);
  expect(() => streamParts(respond(text).body)).toThrow("boundary");
});

test.each([
  ["transfer", (piece) => structuredClone(piece, { transfer: [piece.buffer] })],
  ["overwrite", (piece) => [piece.slice(), piece.fill(0)][0]],
])("a consumer may %s the pieces of a body", async (_name, take) => {
  const bodies = ["AA\r\n-A", "BBBB", "CC"];
  const text = bodies.map((body, id) => part(body, `Content-ID: ${id}\r\n`)).join("") + CLOSE;
  for (let size = 1; size <= text.length; size++) {
    const read = [];
    for await (const each of streamParts(respond(cutAt(text, [size])))) {
      const pieces = [];
      for await (const piece of each.body) pieces.push(take(piece));
      read.push([each.contentId, Buffer.concat(pieces).toString()]);
    }
    expect(read).toEqual(bodies.map((body, id) => [`${id}`, body]));
  }
});

describe("failures", () => {
  test("a cut reaches both the body and the loop, after the bytes before it", async () => {
    const parts = streamParts(respond([part("abc", BINARY)]));
    const { items, error } = await collect((await parts.next()).value.body);
    expect([Buffer.concat(items).toString(), error.code]).toEqual(["abc", "TRUNCATED"]);
    await expect(parts.next()).rejects.toBe(error);
  });

  test("parts that came before a framing error in the same chunk stay readable", async () => {
    const parts = streamParts(respond(`${part([1])}${part([2])}\r\n--zz!`));
    expect(await (await parts.next()).value.json()).toEqual([1]);
    expect(await (await parts.next()).value.json()).toEqual([2]);
    await expect(parts.next()).rejects.toMatchObject({ code: "MALFORMED" });
  });

  test("buffering an endless part is refused", async () => {
    const { value } = await streamParts(respond(endless(part(""), "x".repeat(2 ** 16)))).next();
    await expect(value.bytes()).rejects.toMatchObject({ limit: "maxPartBytes", max: 2 ** 26 });
  });

  test("a limit that the caller sets also caps a streamed body", async () => {
    const parts = streamParts(respond(endless(part(""), "xx")), { limits: { maxPartBytes: 100 } });
    expect((await collect(parts)).error).toMatchObject({ limit: "maxPartBytes", max: 100 });
  });

  test("json() names what it got instead", async () => {
    const { value } = await streamParts(respond(multipart("<p>"))).next();
    await expect(value.json()).rejects.toMatchObject({ code: "MALFORMED", excerpt: "<p>" });
  });

  test("an error page and a login page are refused", async () => {
    const page = await collect(
      streamParts(respond(endless("<h1>Bad gateway", "."), "text/html", 502)),
    );
    expect(page.error).toMatchObject({ code: "HTTP", status: 502 });
    expect(page.error.bodyText).toMatch(/^<h1>Bad gateway\.+$/);
    const login = await collect(streamParts(respond("<h1>Sign in", "text/html")));
    expect(login.error).toMatchObject({ code: "MALFORMED", excerpt: "<h1>Sign in" });
  });
});

test("every cut gives the binary bodies that were written", () => {
  const body = fc
    .array(fc.constantFrom(0, 10, 13, 45, 122, 255), { maxLength: 40 })
    .map((values) => Buffer.from(values))
    .filter((buffer) => !`\r\n${buffer.toString("latin1")}`.includes("\r\n--zz"));
  return fc.assert(
    fc.asyncProperty(fc.array(body), chunkSizes, async (bodies, sizes) => {
      const written = [...bodies.flatMap((each) => [bytes(part("", BINARY)), each]), bytes(CLOSE)];
      const read = [];
      for await (const each of streamParts(
        respond(cutAt(new Uint8Array(Buffer.concat(written)), sizes)),
      )) {
        read.push(Buffer.from(await each.bytes()));
      }
      expect(read).toEqual(bodies);
    }),
    property(300),
  );
});

describe("fetchParts", () => {
  const parser = async (each) => (each.index === 1 ? undefined : each.json());

  test("gathers what the parser returns", async () => {
    const text = multipart([1], [2], [3]);
    let sent;
    const fetch = async (_url, init) => ((sent = init), respond(text));
    const result = await fetchParts("/rows", { parser, fetch, method: "PUT" });
    expect(result).toMatchObject({ parts: [[1], [3]], bytes: text.length, status: 200 });
    expect(result.headers.get("content-type")).toBe(MULTIPART);
    expect([sent.method, sent.signal.aborted]).toEqual(["PUT", false]);
  });

  test("keeps the parts before a failure", async () => {
    const fetch = async () => respond(part([1]) + part(""));
    await expect(fetchParts("/rows", { parser, fetch })).rejects.toMatchObject({
      code: "TRUNCATED",
      partial: { parts: [[1]] },
    });
  });

  test("passes on the parser's own error, and cancels the body", async () => {
    const response = respond(endless("", part([1])));
    const error = new Error("mine");
    const options = { parser: () => Promise.reject(error), fetch: async () => response };
    await expect(fetchParts("/rows", options)).rejects.toBe(error);
    expect(response.seen.isCancelled).toBe(true);
  });
});
