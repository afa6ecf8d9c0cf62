import { execFile } from "node:child_process";
import { once } from "node:events";
import { get } from "node:http";
import { connect, createServer } from "node:http2";
import { createRequire } from "node:module";
import { promisify } from "node:util";
import { createGzip } from "node:zlib";
import { executeQuery, isTransportError, readResults } from "@tranche/core";
import { fetchParts, readParts, streamParts } from "@tranche/core/multipart";
import { createGates } from "@tranche/e2e-support";
import { listen } from "@tranche/example-server";
import { expect, onTestFinished, test } from "vitest";

const HEADERS = { "content-type": "multipart/mixed; boundary=zz" };
const part = (payload) =>
  `--zz\r\nContent-Type: application/json\r\n\r\n${JSON.stringify(payload)}\r\n`;
const FIRST = part({ data: { a: 1 }, hasNext: true });
const LAST = part({ incremental: [{ path: [], data: { b: 2 } }], hasNext: false });
const CLOSE = "--zz--\r\n";
const query = "{ a ... @defer { b } }";

async function serve(handler) {
  const server = await listen(handler);
  onTestFinished(server.close);
  return server;
}

test("a stall is IDLE_TIMEOUT, before the headers and after them, and closes the socket", async () => {
  for (const sendsFirst of [false, true]) {
    const closed = Promise.withResolvers();
    const { url } = await serve((_request, response) => {
      response.on("close", closed.resolve);
      if (sendsFirst) response.writeHead(200, HEADERS).write(FIRST);
    });
    await expect(executeQuery({ url, query, idleTimeoutMs: 500 }).final()).rejects.toMatchObject({
      code: "IDLE_TIMEOUT",
      partial: { data: sendsFirst ? { a: 1 } : undefined },
    });
    await closed.promise;
  }
});

test("a refused connection is NETWORK", async () => {
  const { url, close } = await listen(() => {});
  await close();
  const expected = { code: "NETWORK", cause: expect.any(TypeError) };
  await expect(executeQuery({ url, query }).final()).rejects.toMatchObject(expected);
  await expect(fetchParts(url, { parser: () => 1 })).rejects.toMatchObject(expected);
});

test("a signal that only `fetch` has is still an abort", async () => {
  const { url } = await serve((_request, response) =>
    response.writeHead(200, HEADERS).write(FIRST),
  );
  const controller = new AbortController();
  const execution = readResults(fetch(url, { signal: controller.signal }));
  await execution.first();
  controller.abort();
  await expect(execution.final()).rejects.toMatchObject({ code: "ABORTED" });
});

test("gzip with flushing streams", async () => {
  const gates = createGates("last");
  const { url } = await serve(async (_request, response) => {
    const gzip = createGzip();
    gzip.pipe(response.writeHead(200, { ...HEADERS, "content-encoding": "gzip" }));
    gzip.write(FIRST);
    gzip.flush();
    await gates.pass("last");
    gzip.end(LAST + CLOSE);
  });
  const execution = executeQuery({ url, query });
  expect((await execution.first()).data).toEqual({ a: 1 });
  gates.releaseAll();
  expect((await execution.final()).data).toEqual({ a: 1, b: 2 });
});

test("HTTP/2 streams, and a reset is TRUNCATED without costing the session", async () => {
  const streams = [];
  const server = createServer().on("stream", (stream) => {
    stream.on("error", () => {}).respond(HEADERS);
    stream.write(FIRST);
    streams.push(stream);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const session = connect(`http://127.0.0.1:${server.address().port}`);
  onTestFinished(() => (session.destroy(), void server.close()));
  async function request() {
    const stream = session.request({ ":path": "/" });
    const [headers] = await once(stream, "response");
    return new Response(ReadableStream.from(stream), {
      headers: { "content-type": headers["content-type"] },
    });
  }

  const [reset, whole] = [readResults(request), readResults(request)];
  await Promise.all([reset.first(), whole.first()]);
  streams[0].destroy(new Error("reset"));
  await expect(reset.final()).rejects.toMatchObject({
    code: "TRUNCATED",
    partial: { data: { a: 1 } },
  });
  streams[1].end(LAST + CLOSE);
  expect((await whole.final()).data).toEqual({ a: 1, b: 2 });
});

test("the connection is reused when the closing delimiter trails the final payload", async () => {
  const responses = [];
  const { url } = await serve((_request, response) => {
    responses.push({ response, socket: response.socket });
    response.writeHead(200, HEADERS).write(FIRST + LAST);
  });
  for (let round = 0; round < 6; round++) {
    await executeQuery({ url, query }).final();
    const { response } = responses.at(-1);
    await once(response.end(CLOSE), "close");
  }
  expect(responses.filter(({ socket }) => socket.destroyed)).toEqual([]);
  expect(new Set(responses.map(({ socket }) => socket)).size).toBeLessThan(4);
});

test("an IncomingMessage gives Buffers, and is destroyed on early exit", async () => {
  const closed = Promise.withResolvers();
  const { url } = await serve((request, response) => {
    if (request.url.endsWith("json")) return response.end("{}");
    response.on("close", closed.resolve).writeHead(200, HEADERS);
    response.write(Buffer.from(`${FIRST}--zz\r\n\r\n\xff\r\n--zz`, "latin1"));
  });
  const open = async (suffix = "") => (await once(get(url + suffix), "response"))[0];

  const parts = await readParts(await open());
  expect((await parts.next()).value).toMatchObject({ json: true, body: { data: { a: 1 } } });
  expect((await parts.next()).value).toStrictEqual({
    json: false,
    headers: {},
    body: Buffer.of(255),
  });
  await parts.return();
  await closed.promise;

  const streamed = streamParts(await open());
  expect(await (await streamed.next()).value.json()).toMatchObject({ data: { a: 1 } });
  await streamed.return();

  const plain = await open("?json");
  expect(await readParts(plain)).toBe(plain);
});

test("errors are recognised across the ESM and CJS builds", async () => {
  const commonJs = createRequire(import.meta.url)("@tranche/core");
  expect(commonJs.readResults).not.toBe(readResults);
  const error = await commonJs
    .readResults(new Response("<p>", { status: 502 }))
    .final()
    .catch((thrown) => thrown);
  expect([error.name, error.code, isTransportError(error)]).toEqual(["HttpError", "HTTP", true]);
});

test("Node exits by itself after every kind of ending, with no unhandled rejection", async () => {
  const { url } = await serve((request, response) => {
    response.writeHead(200, HEADERS).write(FIRST);
    if (request.url.endsWith("open")) response.write(LAST);
    if (request.url.endsWith("bad")) response.write("junk\r\n--zz");
    if (request.url.endsWith("done")) response.end(LAST + CLOSE);
  });
  const script = `
    import { executeQuery } from "@tranche/core";
    import { readParts } from "@tranche/core/multipart";
    const url = process.argv[1];
    const run = (suffix, options) => executeQuery({ url: url + suffix, query: "{ a }", totalTimeoutMs: 1e6, ...options });
    await run("?done").final();
    await run("?open").final();
    run("?bad").ready("ignored");
    run("", { idleTimeoutMs: 50 }).final();
    run("").abort();
    for await (const _ of run("")) break;
    for await (const _ of await fetch(url).then(readParts)) break;
    console.log("finished");`;
  const output = await promisify(execFile)(
    process.execPath,
    ["--input-type=module", "-e", script, url],
    { cwd: import.meta.dirname },
  );
  expect(output).toEqual({ stdout: "finished\n", stderr: "" });
});
