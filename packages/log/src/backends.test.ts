import { afterEach, expect, test, vi } from "vitest";
import { createBackend, createLogger, createRouter, isAtLeast, LEVELS } from "./index.ts";

afterEach(() => vi.restoreAllMocks());

test.each([
  ["error warn info debug", "error error error error warn info info debug debug"],
  ["fatal error audit info", "fatal error error error info audit info info info"],
  ["error audit", "error error error error error audit error error error"],
  ["warn debug", "warn warn warn warn warn warn debug debug debug"],
])("the methods %s serve the nine levels as %s", (names, expected) => {
  const called = [];
  const methods = Object.fromEntries(
    names.split(" ").map((name) => [name, () => called.push(name)]),
  );
  const logger = createLogger({ backend: createBackend(methods) });
  for (const level of LEVELS) logger.log(level, "m");
  expect(called.join(" ")).toBe(expected);
});

test("a backend needs a method", () => {
  expect(() => createBackend({})).toThrow("at least one");
});

test("the console is the default, with one line of JSON a record", () => {
  const [error, debug] = ["error", "debug"].map((name) =>
    vi.spyOn(console, name).mockReturnValue(),
  );
  createLogger().log("fatal", "down");
  createLogger().log("trace", "fine");
  expect(JSON.parse(error.mock.calls[0][0])).toMatchObject({ level: "fatal", message: "down" });
  expect(JSON.parse(debug.mock.calls[0][0])).toMatchObject({ level: "trace", message: "fine" });
});

test("a router serves every matching route, and reports those that fail", async () => {
  const reported = vi.spyOn(console, "error").mockReturnValue();
  const [all, severe] = [[], []];
  const backend = createRouter([
    { backend: () => JSON.parse("{"), filter: ({ level }) => level === "info" },
    { backend: () => Promise.reject(new Error("full")), filter: ({ level }) => level === "info" },
    {
      backend: ({ message }) => severe.push(message),
      filter: ({ level }) => isAtLeast(level, "warn"),
    },
    { backend: ({ message }) => all.push(message) },
  ]);
  createLogger({ backend }).log("info", "a");
  createLogger({ backend }).log("alert", "b");
  await Promise.resolve();
  expect([all, severe]).toEqual([["a", "b"], ["b"]]);
  expect(reported.mock.calls).toEqual([[expect.any(SyntaxError)], [new Error("full")]]);
});
