import { afterEach, describe, expect, test, vi } from "vitest";
import { backoff, executeQuery } from "../index.ts";
import { mockIncremental } from "./index.ts";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const QUERY = `{
  user {
    name
    ...Bio @defer(label: "bio")
    posts @stream(label: "posts", initialCount: 1) { title ... @defer(label: "likes") { likes } }
  }
}
fragment Bio on User { bio }`;

const post = (title, likes) => ({ title, likes });
const DATA = {
  user: { name: "Ada", bio: "Née Byron 🌍", posts: [post("a", 1), post("b", 2), post("c", 3)] },
};

/** A mock with a client on it. `shown` is the last result that the client gave its listener. */
function run(query = QUERY, data = DATA, options = {}) {
  const mock = mockIncremental(data, options);
  const execution = executeQuery({ url: "/graphql", fetch: mock.fetch, query, ...options });
  let shown;
  execution.subscribe(() => (shown = execution.getSnapshot()));
  return { mock, execution, shown: () => shown };
}

describe("steps", () => {
  test("each sends its own piece and no other", async () => {
    const { mock, shown } = run();
    await mock.start();
    expect(shown().data).toEqual({ user: { name: "Ada", posts: [{ title: "a" }] } });
    await mock.release("bio");
    expect(shown().data.user).toEqual({ ...DATA.user, posts: [{ title: "a" }] });
    await mock.push("posts");
    expect(shown().data.user.posts).toEqual([{ title: "a" }, { title: "b" }]);
    await mock.release("likes", ["user", "posts", 1]);
    expect(shown().data.user.posts).toEqual([{ title: "a" }, post("b", 2)]);
    expect(mock.pending()).toEqual([
      { kind: "fragment", label: "likes", path: ["user", "posts", 0] },
      { kind: "stream", label: "posts", path: ["user", "posts"] },
    ]);
    await mock.finish();
    expect(shown()).toEqual({ data: DATA, errors: [], hasNext: false });
  });

  test("without a label they take the next, and the last piece ends the response", async () => {
    const { mock, shown } = run();
    await mock.start();
    await mock.push(undefined, 2);
    for (const likes of [0, 1, 2, 3]) {
      expect(shown().hasNext).toBe(true);
      await mock.release();
      expect(shown().data.user.posts.filter((post) => post.likes)).toHaveLength(likes);
    }
    expect(shown()).toEqual({ data: DATA, errors: [], hasNext: false });
  });

  test("a fragment goes by its name too, and a stream by its field's", async () => {
    const query = `{ a: list @stream ...B @defer ... @defer(label: "B") { c } } fragment B on Query { b }`;
    const { mock, shown } = run(query, { a: [1, 2], b: 3, c: 4 });
    await mock.start();
    await mock.push("a");
    await mock.release("B");
    expect(shown().data).toEqual({ a: [1], c: 4 });
    await mock.release("B");
    expect(shown().data).toEqual({ a: [1], b: 3, c: 4 });
  });

  test("they run in the order called, and may be called before the request", async () => {
    const mock = mockIncremental(DATA);
    const steps = Promise.all([mock.start(), mock.release("bio")]);
    const execution = executeQuery({ url: "/graphql", fetch: mock.fetch, query: QUERY });
    await steps;
    expect(execution.getSnapshot().data.user.bio).toBe(DATA.user.bio);
    execution.abort();
  });

  test("finish needs no start, and may follow the last piece", async () => {
    const whole = run();
    await whole.mock.finish();
    expect(whole.shown().data).toEqual(DATA);

    const plain = run("{ user { name } }");
    await plain.mock.start();
    expect(plain.shown()).toEqual({ data: { user: { name: "Ada" } }, errors: [], hasNext: false });
    await plain.mock.finish();
  });

  test("they do not wait for a consumer that is not reading", async () => {
    const mock = mockIncremental(DATA);
    const options = { url: "/graphql", fetch: mock.fetch, query: QUERY, coalesce: false };
    const execution = executeQuery(options);
    await mock.start();
    await mock.release("bio");
    await mock.finish();
    expect((await Array.fromAsync(execution)).at(-1).data).toEqual(DATA);
  });

  test("fail ends a fragment or a stream, and what is nested in it never comes", async () => {
    const query = `{ a ... @defer(label: "outer") { b ... @defer { c } } list @stream(label: "list") }`;
    const { mock, shown } = run(query, { a: 1, b: 2, c: 3, list: [1, 2] });
    await mock.start();
    await mock.fail("outer", "No b");
    await mock.push();
    await mock.fail("list", "No more");
    expect(shown()).toEqual({
      data: { a: 1, list: [1] },
      errors: [{ message: "No b" }, { message: "No more", path: ["list"] }],
      hasNext: false,
    });
  });

  test("a field that two fragments share comes with the first to be released", async () => {
    const query = `{ a ... @defer(label: "one") { o { x } } ... @defer(label: "two") { o { x y } } }`;
    const data = { a: 1, o: { x: 2, y: 3 } };
    const { mock, shown } = run(query, data);
    await mock.start();
    await mock.fail("one", "No");
    await mock.release("two");
    expect(shown().data).toEqual(data);
  });

  test("cut fails the operation, which keeps what it had", async () => {
    const { mock, shown } = run();
    await mock.start();
    await mock.cut();
    expect(shown()).toMatchObject({
      data: { user: { name: "Ada" } },
      error: { code: "TRUNCATED" },
    });
  });

  test("a retry gets an answer of its own, however often it is cut", async () => {
    let count = 0;
    const answer = () => ({ user: { ...DATA.user, name: `Ada ${++count}` } });
    const { mock, shown } = run(QUERY, answer, { retry: backoff({ delayMs: 1 }) });
    await mock.start();
    await mock.release("bio");
    await mock.cut();
    await mock.cut();
    await mock.start();
    expect(shown().data.user.name).toBe("Ada 1");
    await mock.release("bio");
    expect(shown().data.user.name).toBe("Ada 3");
    await mock.finish();
    expect(shown().hasNext).toBe(false);
  });

  test("under fake timers, a retry comes once the test has advanced them", async () => {
    vi.useFakeTimers();
    const { mock, shown } = run(QUERY, DATA, { retry: backoff() });
    await mock.start();
    await mock.cut();
    await vi.advanceTimersByTimeAsync(1000);
    await mock.finish();
    expect(shown()).toEqual({ data: DATA, errors: [], hasNext: false });
  });

  test("they run a fake clock's due timers, and leave its time alone", async () => {
    vi.useFakeTimers({ now: 0 });
    const { mock, execution } = run();
    const [soon, later] = [vi.fn(), vi.fn()];
    execution.subscribe(() => [setTimeout(soon), setTimeout(later, 1)]);
    await mock.start();
    expect([soon.mock.calls.length, later.mock.calls.length, Date.now()]).toEqual([1, 0, 0]);
  });

  test("one mock serves several requests, and passes over one that was taken back", async () => {
    const { mock, execution } = run();
    await new Promise(setImmediate);
    execution.abort();
    const [one, two] = ["name", "bio"].map((field) =>
      executeQuery({
        url: "/graphql",
        fetch: mock.fetch,
        query: `{ user { ... @defer(label: "${field}") { ${field} } } }`,
      }),
    );
    await mock.start();
    await mock.start();
    await mock.release("bio");
    expect([one, two].map((each) => each.getSnapshot().hasNext)).toEqual([true, false]);
    await mock.finish();
    expect(one.getSnapshot().data).toEqual({ user: { name: "Ada" } });
  });
});

describe("a step that cannot be taken", () => {
  const PENDING =
    'Pending: fragment "bio" at ["user"], fragment "likes" at ["user","posts",0], stream "posts" at ["user","posts"] (2 left).';

  test.each([
    ["release", ["boi"], 'mock.release("boi"): no such fragment'],
    ["release", ["bio", ["me"]], 'mock.release("bio", ["me"]): no such fragment'],
    ["release", ["bio", "user"], "the path must be an array"],
    ["release", ["posts"], "for a stream, use push()"],
    ["push", ["bio"], "for a fragment, use release()"],
    ["push", ["posts", 3], 'mock.push("posts", 3): the count must be'],
    ["push", ["posts", 0], "from 1 to the 2 left"],
    ["fail", ["boi", "No"], 'mock.fail("boi", "No"): no such fragment or stream'],
    ["fail", ["bio"], "a label and a message"],
  ])("%s%j says why, lists what is pending, and spoils nothing", async (step, args, reason) => {
    const { mock, shown } = run();
    await mock.start();
    const { message } = await mock[step](...args).catch((error) => error);
    expect(message).toContain(reason);
    expect(message).toContain(PENDING);
    await mock.finish();
    expect(shown().data).toEqual(DATA);
  });

  test.each(["release", "push", "cut", "finish"])("%s has nothing left to send", async (step) => {
    const { mock } = run();
    await mock.finish();
    await expect(mock[step]()).rejects.toThrow(
      `mock.${step}(): there is nothing to send: the response has ended. Pending: nothing.`,
    );
  });

  test("it comes before start, after a cut, or after the client has left", async () => {
    const { mock } = run();
    await expect(mock.release()).rejects.toThrow("call start() first");
    await mock.cut();
    await expect(mock.release()).rejects.toThrow("the connection was cut");

    const left = run();
    await left.mock.start();
    left.execution.abort();
    await expect(left.mock.release()).rejects.toThrow("the client has closed the connection");
  });

  test("no request comes, even under fake timers", async () => {
    vi.useFakeTimers();
    await expect(mockIncremental(DATA, { timeoutMs: 20 }).start()).rejects.toThrow(
      "mock.start(): no request came within 20 ms",
    );
  });

  test.each([
    [{ user: { ...DATA.user, bio: undefined } }, /lacks user\.bio.*Pending: fragment "bio"/],
    [{ user: { ...DATA.user, posts: [post("a", 1), {}] } }, /posts\.1\.title;.*posts\.1\.likes/],
    [{ user: "Ada" }, "needs an object at user, and has a string"],
    [{ user: { ...DATA.user, posts: post("a", 1) } }, "needs a list at user.posts"],
    [{ data: DATA }, "lacks user (give what is inside the response's `data`"],
    [() => undefined, "must return an object"],
  ])("the data does not fit the query: %j", async (data, message) => {
    const { mock, execution } = run(QUERY, data);
    await expect(mock.start()).rejects.toThrow(message);
    expect((await execution.final()).errors[0].message).toMatch(message);
  });

  const circular = {};
  circular.self = circular;
  test.each([1n, () => "Ada", Promise.resolve("Ada"), circular])(
    "a deferred value is no JSON: %o",
    async (bio) => {
      const { mock } = run(QUERY, { user: { ...DATA.user, bio } });
      await expect(mock.finish()).rejects.toThrow("a value at user.bio that JSON cannot carry");
    },
  );

  test("a field is given under its name and not its alias", async () => {
    const { mock } = run("{ nick: name }", { name: "Ada" });
    await expect(mock.start()).rejects.toThrow("lacks nick (write name under its alias)");
  });

  test("a handler has read the request before passing it on", async () => {
    const mock = mockIncremental(DATA);
    const body = JSON.stringify({ query: QUERY });
    const request = new Request("http://localhost/graphql", { method: "POST", body });
    await request.json();
    await mock.fetch(request);
    await expect(mock.start()).rejects.toThrow("read `request.clone()`");
  });

  test.each([
    ["{ user {", "Unexpected end"],
    ["{ ...A }", "spreads A, but does not define it"],
    ["{ ...A } fragment A on Query { ...A }", "A spreads itself"],
    ["query A { a } query B { b }", "has 2 operations"],
    ["{ user { posts @stream(initialCount: -1) { title } } }", "initialCount of posts"],
  ])("the query is not valid: %s", async (query, message) => {
    await expect(run(query).mock.start()).rejects.toThrow(message);
  });

  test("the mock itself is given no data", () => {
    expect(() => mockIncremental()).toThrow(TypeError);
  });
});

describe("requests", () => {
  const query = "query Q($on: Boolean!) { a ... @defer(if: $on) { b } } query Other { c }";
  const parameters = { query, operationName: "Q", variables: { on: false } };
  const body = JSON.stringify(parameters);
  const url = "http://localhost/graphql";
  const search = new URLSearchParams({ ...parameters, variables: '{"on":false}' });
  const form = new FormData();
  form.set("operations", body);

  test.each([
    ["a POST", url, { method: "POST", body }],
    ["a GET", `/graphql?${search}#top`, undefined],
    ["a URL", new URL(`${url}?${search}`), {}],
    ["an upload", url, { method: "POST", body: form }],
    ["a Request to POST", new Request(url, { method: "POST", body }), undefined],
    [
      "what MSW gives a resolver",
      { request: new Request(url, { method: "POST", body }) },
      undefined,
    ],
    ["a Request to GET", new Request(`${url}?${search}`), undefined],
    ["a Request to upload", new Request(url, { method: "POST", body: form }), undefined],
  ])("reads %s, for any client", async (_, input, init) => {
    const answer = vi.fn(() => ({ a: 1, b: 2 }));
    const mock = mockIncremental(answer);
    const response = await mock.fetch(input, init);
    await mock.start();
    expect(await response.json()).toEqual({ data: { a: 1, b: 2 } });
    expect(answer).toHaveBeenCalledExactlyOnceWith(parameters);
  });

  test("finds a persisted document's text in `documents`", async () => {
    const known = run(null, DATA, { documentId: "q1", documents: { q1: QUERY } });
    await known.mock.finish();
    expect(known.shown().data).toEqual(DATA);
    await expect(run(null, DATA, { documentId: "q2" }).mock.start()).rejects.toThrow(/"q2"/);
  });

  test("waits for a wrapper that hands the response on late", async () => {
    const mock = mockIncremental(DATA);
    async function fetch(...request) {
      const response = await mock.fetch(...request);
      await new Promise((resolve) => setTimeout(resolve, 30));
      return new Response(response.body, response);
    }
    const execution = executeQuery({ url, fetch, query: QUERY });
    await mock.finish();
    expect(execution.getSnapshot().data).toEqual(DATA);
  });

  test("needs none of the globals that Jest's jsdom lacks", async () => {
    for (const name of ["TextEncoder", "TextDecoder", "ReadableStream", "Response", "Headers"]) {
      vi.stubGlobal(name, undefined);
    }
    const { mock, shown } = run();
    await mock.start();
    await mock.finish();
    expect(shown().data).toEqual(DATA);
  });
});

describe("splitting", () => {
  /** The data at the start and at the end. */
  async function split(query, data, options) {
    const { mock, shown } = run(query, data, options);
    await mock.start();
    const first = shown().data;
    await mock.finish();
    return [first, shown().data];
  }

  test("applies variables and their defaults", async () => {
    const query = `query ($no: Boolean!, $yes: Boolean = true, $count: Int = 1) {
      a @include(if: $no) b @skip(if: $yes) ... @defer(if: $no) { c } ... @defer(if: $yes) { d }
      e @stream(initialCount: $count) f @stream(if: $no) g @stream(initialCount: 5)
    }`;
    const data = { c: 1, d: 2, e: [[1], [2]], f: [1], g: [1] };
    expect(await split(query, { ...data, unasked: 0 }, { variables: { no: false } })).toEqual([
      { c: 1, e: [[1]], f: [1], g: [1] },
      data,
    ]);
  });

  test("leaves a JSON scalar whole, and null as it is", async () => {
    const data = { json: { any: [{ thing: 1 }] }, user: null };
    expect(await split("{ json user { ... @defer { bio } } }", data)).toEqual([data, data]);
  });

  test("sends an Error in the data as that field's error", async () => {
    const { mock, shown } = run("{ a ... @defer { b } }", { a: 1, b: new Error("No b") });
    await mock.start();
    expect(shown().errors).toEqual([]);
    await mock.release();
    expect(shown()).toMatchObject({
      data: { b: null },
      errors: [{ message: "No b", path: ["b"] }],
    });
  });

  const SEARCH = `{ found {
    ... on Film { title ... @defer { minutes } }
    ... on Book { title ... @defer { pages } }
    ... on Node @defer { id }
  } }`;
  const book = { id: 1, title: "Emma", pages: 400 };
  const film = { id: 2, title: "Up", minutes: 96 };

  test.each([
    [
      "named",
      [
        { __typename: "Book", ...book },
        { __typename: "Film", ...film },
      ],
    ],
    ["named, with one type absent", [{ __typename: "Book", ...book }]],
    ["not named", [book, film]],
  ])("decides type conditions on objects that are %s", async (_, found) => {
    expect(await split(SEARCH, { found })).toEqual([
      { found: found.map(({ title }) => ({ title })) },
      { found: found.map(({ __typename, ...fields }) => fields) },
    ]);
  });

  test("goes by `possibleTypes` where fields would mislead", async () => {
    const found = { __typename: "Book", ...book };
    const options = { possibleTypes: { Node: ["Film"] } };
    const query = "{ found { pages ... on Node { id } ... on Film { title } } }";
    expect((await split(query, { found }, options))[1]).toEqual({ found: { pages: 400 } });
  });

  test("reports a field that an interface's fragment lacks", async () => {
    const { mock } = run("{ found { ... on Node { id url } } }", {
      found: { __typename: "Book", id: 1 },
    });
    await expect(mock.start()).rejects.toThrow("lacks found.url");
  });

  test("supplies a __typename from the type condition, or else from the place", async () => {
    const query = "{ __typename me { kind: __typename ... on User { pet { __typename } } } }";
    expect((await split(query, { me: { pet: {} } }))[1]).toEqual({
      __typename: "Query",
      me: { kind: "User", pet: { __typename: "Me_Pet" } },
    });
  });
});
