import { createGates } from "@tranche/e2e-support";
import { APP_CLIENTS } from "@tranche/e2e-support/apps";
import { createShopSchema, startServer } from "@tranche/example-server";
import { describe, expect, inject, onTestFinished, test } from "vitest";
import { run, start, userShell } from "./support/commands.ts";
import { packages } from "./support/packages.ts";

const coreProject = inject("coreProject");
const fullProject = inject("fullProject");

async function startShop(...held) {
  const gates = createGates(...held);
  const { url, close } = await startServer({ schema: createShopSchema(gates.pass) });
  onTestFinished(close);
  return { url, gates };
}

/** The server holds the rest back until the client has shown something, so this proves streaming. */
async function expectToStream(project, runtime, client, loader) {
  const { url, gates } = await startShop("stock", "review-2");
  const child = start(project, [...runtime, "query.mjs", client, loader, url], userShell);
  onTestFinished(() => void child.kill());
  child.process.stdout.once("data", gates.releaseAll);

  const { exitCode, stdout, stderr } = await child;
  expect({ exitCode, stderr }).toEqual({ exitCode: 0, stderr: "" });
  const shown = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(shown[0]).toMatchObject({ name: "Gooseneck kettle", reviews: [{ rating: 5 }] });
  expect(shown[0]).not.toHaveProperty("stock");
  expect(shown.at(-1)).toMatchObject({
    name: "Gooseneck kettle",
    stock: { available: 12 },
    reviews: [{ rating: 5 }, { rating: 4 }, { rating: 5 }, { rating: 3 }],
  });
}

const RUNTIMES = [
  ["node"],
  ["bun", "--no-install"],
  ["deno", "run", "--no-prompt", "--allow-net=127.0.0.1", "--allow-read=."],
];

describe.each(["import", "require"])("by %s", (loader) => {
  test.each(RUNTIMES)("core alone streams on %s", (...runtime) =>
    expectToStream(coreProject, runtime, "core", loader),
  );

  test.each(APP_CLIENTS.flatMap((client) => [client, `${client}/lazy`]))(
    "%s streams on node",
    (client) => expectToStream(fullProject, ["node"], client, loader),
  );

  test.each(RUNTIMES)("mockIncremental steps through a response on %s", async (...runtime) => {
    const printed = await run(coreProject, [...runtime, "mock.mjs", loader], userShell);
    expect(JSON.parse(printed)).toEqual([{ name: "Kettle" }, { name: "Kettle", stock: 12 }]);
  });

  test("the React hooks stream a page on node", async () => {
    const { url, gates } = await startShop("stock");
    const child = start(fullProject, ["node", "render.mjs", loader, url], userShell);
    onTestFinished(() => void child.kill());
    child.process.stdout.once("data", gates.releaseAll);

    const { exitCode, stdout, stderr } = await child;
    expect({ exitCode, stderr }).toEqual({ exitCode: 0, stderr: "" });
    expect(stdout).toMatch(/Gooseneck kettle.*Counting.*12 in stock/s);
  });
});

test("node is Node 20", async () => {
  expect(await run(fullProject, ["node", "--version"], userShell)).toMatch(/^v20\./);
});

test.each(packages.flatMap(({ entryPoints }) => entryPoints))(
  "%s has the same exports by import and by require",
  async (entryPoint) => {
    const names = JSON.parse(
      await run(fullProject, ["node", "exports.mjs", entryPoint], userShell),
    );
    expect(names.import).not.toEqual([]);
    expect(names.require).toEqual(names.import);
  },
);

test("the tranche command runs a query", async () => {
  const { url } = await startShop();
  const query = "{ product { name ... @defer { stock { available } } } }";
  const tranche = "node_modules/.bin/tranche";

  const printed = await run(fullProject, [tranche, "query", url, query], userShell);
  expect(JSON.parse(printed).data).toEqual({
    product: { name: "Gooseneck kettle", stock: { available: 12 } },
  });
});
