// Holds the README's table of what each client makes of a response.
import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { CLIENT_NAMES, runClient } from "@tranche/e2e-support/clients";
import { describe, expect, test, vi } from "vitest";
import { STOCK } from "./clients.ts";
import { BODIES, operation, serve, WHOLE } from "./responses.ts";

/** By the start of their row. Without a dialect, each client gets the one that it reads best. */
const RESPONSES = {
  "Id-based dialect": { dialect: "id", body: BODIES.whole },
  "2022 dialect": { dialect: "2022", body: BODIES.whole },
  "Flat dialect": { dialect: "flat", body: BODIES.whole },
  "A proxy ends the response early": { body: BODIES.cut },
  "A part has broken JSON": { body: BODIES.broken },
};

const rows = readFileSync(new URL("../../README.md", import.meta.url), "utf8")
  .split("\n")
  .map((line) => line.split("|").map((cell) => cell.replaceAll("*", "").trim()));

function claimOf(response, column) {
  const headings = rows.find((cells) => cells.includes("Tranche"));
  return rows.find((cells) => cells[1]?.startsWith(response))?.[headings?.indexOf(column)];
}

async function outcomeOf(client, dialect, body) {
  // Stock clients warn of the fields that they have lost.
  for (const level of ["warn", "error"]) vi.spyOn(console, level).mockImplementation(() => {});
  const options = { url: "http://127.0.0.1/graphql", fetch: serve(dialect, body) };
  const { data, errors, failure } = await runClient(client, operation, options).ended;
  if (failure || errors.length > 0) return "An error";
  return isDeepStrictEqual(data, WHOLE) ? "Right" : "Data lost, no error";
}

describe.each(Object.entries(RESPONSES))("%s", (response, { dialect, body }) => {
  test.each(Object.entries(STOCK))("in stock %s", async (column, stock) => {
    const sent = dialect ?? stock.best;
    expect(await outcomeOf(stock.clientFor(sent), sent, body)).toBe(claimOf(response, column));
  });

  test.each(CLIENT_NAMES)("through Tranche, in %s", async (client) => {
    for (const each of dialect ? [dialect] : ["id", "2022", "flat"]) {
      expect(await outcomeOf(client, each, body)).toBe(claimOf(response, "Tranche"));
    }
  });
});
