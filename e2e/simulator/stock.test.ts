// Holds the stock clients' scores in the README. Each client's own test holds Tranche's, on the same seeds.
import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { apolloDriver } from "./drivers/apollo.ts";
import { relayDriver } from "./drivers/relay.ts";
import { urqlDriver } from "./drivers/urql.ts";
import { findFailingSeeds } from "./src/simulate.ts";

const RUNS = 100;

// Under "test", Graphcache neither collects garbage nor writes to its storage.
vi.stubEnv("NODE_ENV", "development");

const claims = readFileSync(new URL("../../README.md", import.meta.url), "utf8")
  .split("\n")
  .find((line) => line.includes(`of ${RUNS} scripts`))
  .split("|")
  .slice(2, 5)
  .flatMap((cell) => cell.match(/\d+/g).map(Number));

test.each([
  ["Apollo", claims[0], apolloDriver(undefined)],
  ["urql", claims[1], urqlDriver({}, false)],
  ["Graphcache", claims[2], urqlDriver({}, true)],
  ["Relay", claims[3], relayDriver(undefined)],
])("stock %s is right in %i scripts", { timeout: 120_000 }, async (_, claim, driver) => {
  expect(RUNS - (await findFailingSeeds(driver, "stock", 0, RUNS)).length).toBe(claim);
});
