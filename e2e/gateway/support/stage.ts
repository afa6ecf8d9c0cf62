import { createGates } from "@tranche/e2e-support";
import { runClient } from "@tranche/e2e-support/clients";
import { startFederation } from "@tranche/example-gateway";
import { onTestFinished } from "vitest";

/** A gateway and its subgraphs for one test. The steps named in `held` wait for their gates. */
export async function startStage(held: string[] = [], settings = {}) {
  const gates = createGates(...held);
  const { gateway, subgraphs, schema, close } = await startFederation(gates.pass, settings);
  let requests = 0;
  gateway.server.on("request", () => requests++);
  onTestFinished(() => {
    gates.releaseAll();
    return close();
  });

  return {
    gates,
    gateway,
    subgraphs,
    requests: () => requests,
    run: (client, query, options = {}) => {
      const run = runClient(client, { schema, query }, { url: gateway.url, ...options });
      onTestFinished(run.stop);
      return run;
    },
  };
}
