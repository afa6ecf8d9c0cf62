import { describe, expect, test } from "vitest";
import { CLOSE, jsonPart, MULTIPART, openLab } from "./support/lab.ts";

// A page has no Buffer, so these take the portable search and decoding that Node never does.

/** Lines that start like the delimiter and are not. */
const NEAR_MISSES = "茶 🫖\r\n--\r\n-x\r\r\n\r\n--x";
const textPart = (body) =>
  `\r\n---\r\nContent-Type: text/plain\r\nContent-ID: <note>\r\n\r\n${body}`;
const BODY = jsonPart({ tea: "🫖" }) + textPart(NEAR_MISSES) + jsonPart([1]) + CLOSE;

async function twoParts(_request, response, gates) {
  response.writeHead(200, MULTIPART).write(jsonPart({ tea: "🫖" }));
  await gates.pass("rest");
  response.end(textPart(NEAR_MISSES) + CLOSE);
}

describe.each([
  ["fetch", []],
  ["xhrFetch", ["ReadableStream"]],
])("over %s", (via, without) => {
  const open = (handler) => openLab(handler, { held: ["rest"], without });

  test("readParts yields a JSON part before its delimiter, and other parts as text", async () => {
    const { page } = await open(twoParts);
    const parts = await page.evaluate(async (via) => {
      const parts = [];
      for await (const part of await tranche.readParts(await (tranche[via] ?? fetch)("/api"))) {
        parts.push(part);
        await release("rest");
      }
      return parts;
    }, via);
    expect(parts).toEqual([
      { json: true, headers: { "content-type": "application/json" }, body: { tea: "🫖" } },
      {
        json: false,
        headers: { "content-type": "text/plain", "content-id": "<note>" },
        body: NEAR_MISSES,
      },
    ]);
  });

  test("streamParts yields a part before its end is sent", async () => {
    const { page } = await open(twoParts);
    const parts = await page.evaluate(async (via) => {
      const parts = [];
      for await (const part of tranche.streamParts(await (tranche[via] ?? fetch)("/api"))) {
        await release("rest");
        parts.push([part.index, part.contentId, await part.text()]);
      }
      return parts;
    }, via);
    expect(parts).toEqual([
      [0, undefined, '{"tea":"🫖"}'],
      [1, "<note>", NEAR_MISSES],
    ]);
  });

  test("readParts hands back a response that is not multipart", async () => {
    const { page } = await open((_request, response) => response.end("plain"));
    const seen = await page.evaluate(async (via) => {
      const response = await (tranche[via] ?? fetch)("/api");
      return [(await tranche.readParts(response)) === response, await response.text()];
    }, via);
    expect(seen).toEqual([true, "plain"]);
  });

  test("a dropped socket is TRUNCATED, after the parts that were whole", async () => {
    const { page } = await open(async (_request, response, gates) => {
      response.writeHead(200, MULTIPART).write(jsonPart([1]) + textPart("half"));
      await gates.pass("rest");
      response.destroy();
    });
    const seen = await page.evaluate(async (via) => {
      const seen = [];
      try {
        for await (const part of await tranche.readParts(await (tranche[via] ?? fetch)("/api"))) {
          seen.push(part.body);
          await release("rest");
        }
      } catch (error) {
        seen.push(error.code);
      }
      return seen;
    }, via);
    expect(seen).toEqual([[1], "TRUNCATED"]);
  });

  test("leaving the loop closes the socket", async () => {
    const { page, requests } = await open(twoParts);
    await page.evaluate(async (via) => {
      for await (const _ of tranche.streamParts(await (tranche[via] ?? fetch)("/api"))) break;
    }, via);
    expect(await requests[0].closed).toBe(false);
  });
});

test("both read the same parts at every chunk size", async () => {
  const { page } = await openLab();
  const outcomes = await page.evaluate(
    async ({ body, headers }) => {
      const bytes = new TextEncoder().encode(body);
      function respond(size) {
        const start = (controller) => {
          for (let at = 0; at < bytes.length; at += size)
            controller.enqueue(bytes.slice(at, at + size));
          controller.close();
        };
        return new Response(new ReadableStream({ start }), { headers });
      }
      const outcomes = new Set();
      for (let size = 1; size <= bytes.length; size++) {
        const bodies = [];
        for await (const part of await tranche.readParts(respond(size))) bodies.push(part.body);
        for await (const part of tranche.streamParts(respond(size))) bodies.push(await part.text());
        outcomes.add(JSON.stringify(bodies));
      }
      return [...outcomes].map((outcome) => JSON.parse(outcome));
    },
    { body: BODY, headers: MULTIPART },
  );
  expect(outcomes).toEqual([[{ tea: "🫖" }, NEAR_MISSES, [1], '{"tea":"🫖"}', NEAR_MISSES, "[1]"]]);
});

test("streamParts streams a binary body, byte for byte, before it has ended", async () => {
  const half = Buffer.from(Array.from({ length: 100_000 }, (_, at) => (at * 7) % 256));
  const { page } = await openLab(
    async (_request, response, gates) => {
      response.writeHead(200, MULTIPART).write("---\r\nContent-Type: image/png\r\n\r\n");
      response.write(half);
      await gates.pass("rest");
      response.write(half);
      response.end(CLOSE);
    },
    { held: ["rest"] },
  );
  const received = await page.evaluate(async () => {
    const chunks = [];
    for await (const part of tranche.streamParts(await fetch("/api"))) {
      for await (const chunk of part.body) {
        chunks.push(chunk);
        await release("rest");
      }
    }
    return chunks;
  });
  expect(Buffer.concat(received).equals(Buffer.concat([half, half]))).toBe(true);
});

test("fetchParts collects what its parser returns", async () => {
  const { page } = await openLab((_request, response) =>
    response.writeHead(200, MULTIPART).end(BODY),
  );
  const seen = await page.evaluate(async () => {
    const parser = async (part) => (part.contentId ? undefined : part.json());
    const { parts, bytes, status } = await tranche.fetchParts("/api", { parser });
    return { parts, bytes, status };
  });
  expect(seen).toEqual({
    parts: [{ tea: "🫖" }, [1]],
    bytes: Buffer.byteLength(BODY),
    status: 200,
  });
});
