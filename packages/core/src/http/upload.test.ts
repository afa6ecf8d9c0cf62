import { expect, test, vi } from "vitest";
import { createUpload, executeQuery } from "../index.ts";

const query = "mutation ($file: Upload!) { upload(file: $file) }";
const file = new File(["hello"], "a.txt");
const answer = () => vi.fn(async (_url, _init) => Response.json({ data: { upload: true } }));
const fieldsOf = (form) => [JSON.parse(form.get("operations")), JSON.parse(form.get("map"))];

test("files at any depth become a GraphQL multipart request", async () => {
  const fetch = answer();
  const variables = { file, post: { at: new Date(0), scans: [new Blob(["scan"]), null, file] } };
  const headers = { "content-type": "application/json" };
  await executeQuery({ url: "/graphql", query, variables, headers, fetch }).final();

  const request = fetch.mock.calls[0]![1];
  const post = { at: "1970-01-01T00:00:00.000Z", scans: [null, null, null] };
  expect(fieldsOf(request.body)).toEqual([
    { query, variables: { file: null, post } },
    { 0: ["variables.file"], 1: ["variables.post.scans.0"], 2: ["variables.post.scans.2"] },
  ]);
  expect([...request.body.keys()]).toEqual(["operations", "map", "0", "1", "2"]);
  expect([request.body.get("0").name, await request.body.get("1").text()]).toEqual([
    "a.txt",
    "scan",
  ]);
  expect(request.headers).not.toHaveProperty("content-type");
  expect(variables.file).toBe(file);
});

test("finds a file in a FileList, in an object that is used twice, and behind `toJSON`", () => {
  const list = {
    0: file,
    [Symbol.toStringTag]: "FileList",
    [Symbol.iterator]: () => [file].values(),
  };
  const shared = { file };
  const picked = Object.assign(new File([], "b.txt"), { toJSON: () => "b.txt" });
  const form = createUpload({ variables: { list, a: shared, b: shared, picked } });
  const [operations, map] = fieldsOf(form);
  expect(operations.variables.list).toEqual([null]);
  expect(Object.values(map).flat()).toEqual(
    ["list.0", "a.file", "b.file", "picked"].map((path) => `variables.${path}`),
  );
});

test("a file goes by HTTP and not by `connect`", async () => {
  const [fetch, connect] = [answer(), vi.fn()];
  await executeQuery({ url: "/graphql", query, variables: { file }, fetch, connect }).final();
  expect(fetch.mock.calls[0]![1].body).toBeInstanceOf(FormData);
  expect(connect).not.toHaveBeenCalled();
});

test("with no `url`, an executor gets the file, and a client that writes JSON is refused", async () => {
  const send = (connect) => executeQuery({ query, variables: { file }, connect }).final();
  const { data } = await send(({ variables }) => ({ data: { upload: variables.file.name } }));
  expect(data).toEqual({ upload: "a.txt" });
  await expect(send((request) => JSON.stringify(request))).rejects.toThrow("needs a `url`");
});
