import { text } from "node:stream/consumers";
import { createShopSchema, createYogaHandler } from "@tranche/example-server";
import { describe, expect, test } from "vitest";
import { CLOSE, jsonPart, MULTIPART, openLab, serve } from "./support/lab.ts";

const QUERY = `{ product { name ... @defer(label: "stock") { stock { available } } reviews @stream { id } } }`;
const FIRST = { data: { greeting: "Grüße 👋" }, hasNext: true };

function shop(request, response, gates) {
  request.url = request.url.replace("/api", "/graphql");
  return createYogaHandler({ schema: createShopSchema(gates.pass) })(request, response);
}

/** Sends a first payload, and destroys the socket when the gate named drop opens. */
async function stalling(_request, response, gates) {
  response.writeHead(200, MULTIPART).write(jsonPart(FIRST));
  await gates.pass("drop");
  response.destroy();
}

describe.each([
  ["with ReadableStream", []],
  ["without ReadableStream or fetch", ["ReadableStream", "TransformStream", "fetch"]],
])("xhrFetch %s", (_, without) => {
  const open = (handler?, ...held) => openLab(handler, { held, without });

  test.each([
    "multipart/mixed;incrementalSpec=v0.2",
    "multipart/mixed;deferSpec=20220824",
    "text/event-stream",
  ])("gives each result of %s before the next is sent", async (accept) => {
    const { page } = await open(shop, "stock", "review-1");
    const seen = await page.evaluate(
      async (options) => {
        const execution = tranche.executeQuery({
          url: "/api",
          fetch: tranche.xhrFetch,
          ...options,
        });
        const first = await execution.first();
        await release("stock");
        const withStock = await execution.ready("stock");
        await release("review-1");
        return [first, withStock, await execution.final()].map(({ data, hasNext }) => [
          data.product,
          hasNext,
        ]);
      },
      { query: QUERY, accept },
    );
    const [name, stock] = ["Gooseneck kettle", { available: 12 }];
    const reviews = [1, 2, 3, 4].map((n) => ({ id: `review-${n}` }));
    expect(seen).toEqual([
      [{ name, reviews: [] }, true],
      [{ name, stock, reviews: [] }, true],
      [{ name, stock, reviews }, false],
    ]);
  });

  test("keeps characters whole when the network cuts them after any byte", async () => {
    const characters = ["é", "€", "茶", "🫖"];
    const cuts = characters.flatMap((character) => {
      const bytes = Buffer.from(character);
      return Array.from(bytes.subarray(1), (_, at) => [
        bytes.subarray(0, at + 1),
        bytes.subarray(at + 1),
      ]);
    });
    // Each write ends inside a character, and the next waits until the page has read its marker.
    const { page } = await open(
      async (_request, response, gates) => {
        // Chromium holds back the first three bytes, to look for a byte-order mark.
        response.writeHead(200, MULTIPART).write("tea ");
        for (const [index, [head, tail]] of cuts.entries()) {
          response.write(Buffer.concat([Buffer.from(String(index)), head]));
          await gates.pass(String(index));
          response.write(tail);
        }
        response.end();
      },
      ...cuts.map((_, index) => String(index)),
    );
    const received = await page.evaluate(async () => {
      const reader = (await tranche.xhrFetch("/api")).body.getReader();
      let all = "";
      for (let chunk; !(chunk = await reader.read()).done;) {
        all += new TextDecoder().decode(chunk.value);
        if (/\d$/.test(all)) await release(all.at(-1));
      }
      return all;
    });
    expect(received).toBe("tea 0é1€2€3茶4茶5🫖6🫖7🫖");
  });

  test("sends and merges non-ASCII text, over many chunks", async () => {
    const note = "Grüße, 茶, שלום, 👩‍👩‍👧 ".repeat(20_000);
    const { page } = await open(async (request, response) => {
      const { variables } = JSON.parse(await text(request));
      response.writeHead(200, MULTIPART).write(jsonPart(FIRST));
      response.end(
        jsonPart({ incremental: [{ path: [], data: variables }], hasNext: false }) + CLOSE,
      );
    });
    const data = await page.evaluate(
      async (variables) => {
        const options = { url: "/api", documentId: "echo", variables, fetch: tranche.xhrFetch };
        return (await tranche.executeQuery(options).final()).data;
      },
      { note },
    );
    expect(data).toEqual({ ...FIRST.data, note });
  });

  test("reads UTF-8 whatever charset the server claims, as fetch does", async () => {
    const { page } = await open((_request, response) =>
      response
        .writeHead(200, { "content-type": "application/json; charset=iso-8859-1" })
        .end(JSON.stringify(FIRST)),
    );
    expect(await page.evaluate(async () => (await tranche.xhrFetch("/api")).json())).toEqual(FIRST);
  });

  test("an abort in mid-stream closes the socket and keeps the data and the reason", async () => {
    const { page, requests } = await open(stalling, "drop");
    const failure = await page.evaluate(async () => {
      const execution = tranche.executeQuery({
        url: "/api",
        documentId: "a",
        fetch: tranche.xhrFetch,
      });
      await execution.first();
      execution.abort("left the page");
      return execution
        .final()
        .catch(({ code, reason, partial }) => ({ code, reason, data: partial.data }));
    });
    expect(failure).toEqual({ code: "ABORTED", reason: "left the page", data: FIRST.data });
    expect(await requests[0].closed).toBe(false);
  });

  test("an abort before the headers rejects with the reason and closes the socket", async () => {
    const { page, gates, requests } = await open((_request, _response, { pass }) => pass("asked"));
    const call = await page.evaluateHandle(() => {
      const controller = new AbortController();
      const outcome = tranche
        .xhrFetch("/api", { signal: controller.signal })
        .catch((reason) => reason);
      return { controller, outcome };
    });
    await gates.reached("asked");
    const reason = await call.evaluate(({ controller, outcome }) => {
      controller.abort("too slow");
      return outcome;
    });
    expect(reason).toBe("too slow");
    expect(await requests[0].closed).toBe(false);
  });

  test("a signal that is already aborted sends nothing", async () => {
    const { page, requests } = await open((_request, response) => response.end());
    const name = await page.evaluate(async () => {
      const error = await tranche
        .xhrFetch("/api", { signal: AbortSignal.abort() })
        .catch((error) => error);
      await tranche.xhrFetch("/api", { method: "PUT" });
      return error.name;
    });
    expect(name).toBe("AbortError");
    expect(requests.map(({ method }) => method)).toEqual(["PUT"]);
  });

  test("leaving the loop closes the socket", async () => {
    const { page, requests } = await open(stalling, "drop");
    const data = await page.evaluate(async () => {
      const options = { url: "/api", documentId: "a", fetch: tranche.xhrFetch };
      for await (const result of tranche.executeQuery(options)) return result.data;
    });
    expect(data).toEqual(FIRST.data);
    expect(await requests[0].closed).toBe(false);
  });

  test("a dropped socket is TRUNCATED, with the data so far", async () => {
    const { page } = await open(stalling, "drop");
    const failure = await page.evaluate(async () => {
      const execution = tranche.executeQuery({
        url: "/api",
        documentId: "a",
        fetch: tranche.xhrFetch,
      });
      await execution.first();
      await release("drop");
      return execution
        .final()
        .catch(({ code, bytesReceived, partial }) => ({ code, bytesReceived, data: partial.data }));
    });
    const bytesReceived = Buffer.byteLength(jsonPart(FIRST));
    expect(failure).toEqual({ code: "TRUNCATED", bytesReceived, data: FIRST.data });
  });

  test("a socket dropped before the headers is NETWORK", async () => {
    const { page } = await open((_request, response) => response.destroy());
    const failure = await page.evaluate(() =>
      tranche
        .executeQuery({ url: "/api", documentId: "a", fetch: tranche.xhrFetch })
        .final()
        .catch(({ code, cause }) => [code, cause.name]),
    );
    expect(failure).toEqual(["NETWORK", "TypeError"]);
  });

  test("an error status is HTTP, with its headers and body", async () => {
    const { page } = await open((_request, response) =>
      response
        .writeHead(503, { "content-type": "text/html", "retry-after": "7" })
        .end("<h1>Überlastet</h1>"),
    );
    const failure = await page.evaluate(() =>
      tranche
        .executeQuery({ url: "/api", documentId: "a", fetch: tranche.xhrFetch })
        .final()
        .catch(({ code, status, headers, bodyText }) => [
          code,
          status,
          headers.get("retry-after"),
          bodyText,
        ]),
    );
    expect(failure).toEqual(["HTTP", 503, "7", "<h1>Überlastet</h1>"]);
  });

  test("GraphQL errors under an error status are a result", async () => {
    const { page } = await open(shop);
    const seen = await page.evaluate(async () => {
      let status;
      const { errors } = await tranche
        .executeQuery({
          url: "/api",
          query: "{ nothing }",
          accept: "application/graphql-response+json",
          fetch: tranche.xhrFetch,
          onEvent: (event) => (status ??= event.status),
        })
        .final();
      return { status, message: errors[0].message };
    });
    expect(seen.status).toBeGreaterThanOrEqual(400);
    expect(seen.message).toContain('Cannot query field "nothing"');
  });

  test("takes a Request, follows a redirect and describes the response", async () => {
    const { page } = await open(async (request, response) => {
      if (request.url === "/api") return response.writeHead(307, { location: "/api/moved" }).end();
      response
        .writeHead(201)
        .end(`${request.method} ${request.headers["x-token"]} ${await text(request)}`);
    });
    const seen = await page.evaluate(async () => {
      const request = new Request("/api", {
        method: "POST",
        headers: { "x-token": "t" },
        body: "☕",
      });
      const response = await tranche.xhrFetch(request);
      const { ok, status, statusText, url } = response;
      return [
        ok,
        status,
        statusText,
        new URL(url).pathname,
        await response.text(),
        response.bodyUsed,
      ];
    });
    expect(seen).toEqual([true, 201, "Created", "/api/moved", "POST t ☕", true]);
  });

  describe("across origins", () => {
    const run = async (method, allowsOrigin) => {
      const { page, gates } = await open(undefined, "rest");
      // It allows no request header, so it passes no preflight.
      const { url, requests } = await serve(async (request, response) => {
        if (allowsOrigin) response.setHeader("access-control-allow-origin", "*");
        if (request.method === "OPTIONS") return response.end();
        response.writeHead(200, MULTIPART).write(jsonPart(FIRST));
        await gates.pass("rest");
        response.end(jsonPart({ hasNext: false }) + CLOSE);
      });
      const outcome = await page.evaluate(
        async (options) => {
          const execution = tranche.executeQuery({
            query: "{ greeting }",
            fetch: tranche.xhrFetch,
            ...options,
          });
          return execution
            .first()
            .then(() => release("rest"))
            .then(execution.final)
            .then(
              ({ data }) => data,
              ({ code }) => code,
            );
        },
        { url, method },
      );
      return { outcome, methods: requests.map((request) => request.method) };
    };

    test("a GET with the default Accept streams with no preflight", async () => {
      expect(await run("GET", true)).toEqual({ outcome: FIRST.data, methods: ["GET"] });
    });

    test("a POST needs one, which shows that the browser enforces CORS", async () => {
      expect(await run("POST", true)).toEqual({ outcome: "NETWORK", methods: ["OPTIONS"] });
    });

    test("a response that the origin may not read is NETWORK", async () => {
      expect(await run("GET", false)).toEqual({ outcome: "NETWORK", methods: ["GET"] });
    });

    test("cookies go only with credentials: include", async () => {
      const { page } = await open();
      const { url } = await serve(({ headers }, response) =>
        response
          .writeHead(200, {
            "access-control-allow-origin": headers.origin,
            "access-control-allow-credentials": "true",
          })
          .end(headers.cookie ?? "none"),
      );
      const cookies = await page.evaluate(async (url) => {
        document.cookie = "basket=1";
        const send = async (init) => (await tranche.xhrFetch(url, init)).text();
        return [await send({}), await send({ credentials: "include" })];
      }, url);
      expect(cookies).toEqual(["none", "basket=1"]);
    });
  });
});
