import { CLIENT_NAMES } from "@tranche/e2e-support/clients";
import { beforeAll, describe, expect, test } from "vitest";
import { NAME, PAYLOADS, SHOWN, WHOLE } from "./app/kettle.ts";
import { expectsHermes, runOnHermes } from "./support/hermes.ts";

describe.runIf(expectsHermes)("on Hermes, over React Native's XMLHttpRequest", () => {
  // One run serves all the tests, since Babel takes seconds over the three clients.
  let outcomes;
  beforeAll(async () => {
    outcomes = await runOnHermes("react-native.ts");
  }, 180_000);

  describe.each(CLIENT_NAMES)("%s", (client) => {
    const outcomeOf = (scenario) => outcomes[`${scenario}, ${client}`];

    test("reads plain JSON from a fetch that cannot stream", () => {
      expect(outcomeOf("json")).toEqual({ shown: [SHOWN[2]] });
    });

    test("reads multipart from such a fetch, all at once", () => {
      expect(outcomeOf("unstreamed").shown.at(-1)).toEqual(SHOWN[2]);
    });

    test.each(["multipart", "retry", "connect"])("shows each payload in turn: %s", (scenario) => {
      expect(outcomeOf(scenario)).toEqual({ shown: SHOWN });
    });

    test("follows a subscription over SSE", () => {
      expect(outcomeOf("sse")).toEqual({ shown: [{ heat: "90 °C" }, { heat: "100 °C" }] });
    });

    test("reports a lost connection, and keeps what came before", () => {
      expect(outcomeOf("cut")).toEqual({ shown: [SHOWN[0]], failure: "TRUNCATED" });
    });
  });

  test.each(["Apollo", "urql", "Relay"])("%s's lazy entry point streams and retries", (client) => {
    expect(outcomes[`lazy ${client}`]).toEqual({ shown: SHOWN });
  });

  test("the native error message is not taken for body text", () => {
    expect(outcomes.errorPage).toMatchObject({ code: "HTTP", bodyText: NAME });
  });

  test("either of two signals aborts the request", () => {
    const partial = { data: PAYLOADS[0].data };
    expect(outcomes.abort).toMatchObject({ code: "ABORTED", partial, wasAborted: true });
  });

  test("fragments have their states", () => {
    expect(outcomes.fragments).toMatchObject([{ state: "done" }, { state: "done" }]);
  });

  test.each(["readParts", "streamParts"])("%s reads each part", (reader) => {
    expect(outcomes[reader]).toEqual(PAYLOADS);
  });

  test("mockIncremental answers a query", () => {
    expect(outcomes.mock).toMatchObject({ kettle: { maker: WHOLE.data.kettle.maker } });
  });
});
