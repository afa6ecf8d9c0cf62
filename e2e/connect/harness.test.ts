import { startGraphQLServer } from "@tranche/e2e-support";
import { CLIENT_NAMES, runClient } from "@tranche/e2e-support/clients";
import { createShopSchema } from "@tranche/example-server";
import { printSchema } from "graphql";
import { expect, onTestFinished, test } from "vitest";

test.each(CLIENT_NAMES)("%s shows each event of a subscription over HTTP", async (client) => {
  const schema = createShopSchema(async () => {});
  const { url, close } = await startGraphQLServer("Yoga SSE", schema);
  onTestFinished(close);
  const query = "subscription Countdown { countdown(from: 2) }";
  const run = runClient(client, { schema: printSchema(schema), query }, { url });
  expect(await run.ended).toEqual({ data: { countdown: 1 }, errors: [] });
  expect(run.shown).toEqual([{ countdown: 2 }, { countdown: 1 }]);
});
