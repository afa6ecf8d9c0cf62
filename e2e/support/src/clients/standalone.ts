import { executeQuery } from "@tranche/core";
import type { Client } from "./types.ts";

export const standalone: Client = ({ query, variables }, options, screen) => {
  const execution = executeQuery({ url: "/graphql", ...options, query, variables });

  async function follow(): Promise<void> {
    for await (const { data, errors } of execution) {
      screen.show(data);
      screen.report(errors);
    }
  }

  follow().then(() => screen.end(), screen.end);
  return () => execution.abort();
};
