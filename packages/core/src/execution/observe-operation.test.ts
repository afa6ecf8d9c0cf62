import { expect, test, vi } from "vitest";
import { openResponse, settle } from "../../test/bodies.ts";
import { observeOperation } from "../index.ts";

const FIRST = { data: { a: 1 }, hasNext: true };
const PATCH = { incremental: [{ path: [], data: { b: 2 } }], hasNext: true };

function start(next = vi.fn(), options = {}) {
  const server = openResponse();
  const end = vi.fn();
  const operation = { operationType: "query", http: () => async () => server.response };
  const stop = observeOperation(operation, options, { next, end });
  server.send(FIRST);
  return { ...server, next, ended: end.mock.calls, stop };
}

test("gives each result, and then the last", async () => {
  const { next, ended, send } = start();
  send({ ...PATCH, hasNext: false });
  await settle();
  expect(next.mock.calls).toMatchObject([[FIRST]]);
  expect(ended).toMatchObject([[{ data: { a: 1, b: 2 }, hasNext: false }, true]]);
});

test("ends with the failure, and says that the data is no news", async () => {
  const { ended, end } = start();
  end();
  await settle();
  expect(ended).toMatchObject([[{ data: FIRST.data, error: { code: "TRUNCATED" } }, false]]);
});

test("an observer that throws fails the operation with its own error", async () => {
  const mine = new Error("mine");
  const { ended, seen } = start(() => {
    throw mine;
  });
  await settle();
  expect([ended[0][0].error, seen.isCancelled]).toEqual([mine, true]);
});

test("stopping closes the connection, which only the events tell of", async () => {
  const events = [];
  const { ended, seen, stop } = start(undefined, { onEvent: (event) => events.push(event) });
  await settle();
  stop();
  expect([ended, seen.isCancelled]).toEqual([[], true]);
  expect([events[0].operationType, events.at(-1).code]).toEqual(["query", "ABORTED"]);
});
