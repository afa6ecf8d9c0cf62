import { expect, onTestFinished, test } from "vitest";
import { answerWith, multipart, openMultipart } from "./servers.ts";

const FIRST = { data: { a: 1 }, hasNext: true };
const LAST = { incremental: [{ path: [], data: { b: 2 } }], hasNext: false };
const ERRORS = [{ message: "No" }];

function stalled() {
  const { response, send } = openMultipart();
  send(FIRST);
  return response;
}

/** What happens, the response, the link's options, and the ending's code or else its type. */
const CASES = [
  ["a whole response", () => multipart([FIRST, LAST]), {}, "operation.complete"],
  ["GraphQL errors", () => Response.json({ errors: ERRORS }), {}, "operation.complete"],
  ["a failing status", () => new Response("Down", { status: 502 }), {}, "HTTP"],
  ["a cut", () => multipart([FIRST]), {}, "TRUNCATED"],
  ["no response", () => Promise.reject(new TypeError("Offline")), {}, "NETWORK"],
  ["silence", stalled, { idleTimeoutMs: 1 }, "IDLE_TIMEOUT"],
  ["an aborted signal", stalled, { signal: AbortSignal.abort() }, "ABORTED"],
  [
    "an aborted fetch signal",
    stalled,
    { fetchOptions: { signal: AbortSignal.abort(new Error("Left")) } },
    "ABORTED",
  ],
];

/** Tests that `onEvent` hears of one start and one ending, with any version's client. */
export function testEndings(createClient, gql) {
  const query = gql("{ a ... @defer { b } }");
  const mutation = gql("mutation { a ... @defer { b } }");

  function follow(response, options) {
    const { promise: ended, resolve } = Promise.withResolvers();
    const trail = [];
    function onEvent({ type, code }) {
      if (!type.startsWith("operation.")) return;
      trail.push(code ?? type);
      if (type !== "operation.start") resolve(trail);
    }
    const client = createClient({ ...options, onEvent, fetch: answerWith(response) });
    onTestFinished(() => client.stop());
    return { client, trail, ended };
  }

  test.each(CASES)("onEvent has one ending after %s", async (_name, respond, options, ending) => {
    for (const run of [
      (client) => client.query({ query }),
      (client) => client.mutate({ mutation }),
    ]) {
      const { client, trail } = follow(respond(), options);
      await Promise.allSettled([run(client)]);
      expect(trail).toEqual(["operation.start", ending]);
    }
  });

  test.each([
    ["query", (client) => client.watchQuery({ query })],
    ["subscription", (client) => client.subscribe({ query: gql("subscription { a }") })],
  ])("onEvent has one ending when a %s is left", async (_name, observe) => {
    const { client, ended } = follow(stalled());
    const subscription = observe(client).subscribe(
      ({ data }) => data && subscription.unsubscribe(),
    );
    expect(await ended).toEqual(["operation.start", "ABORTED"]);
  });
}
