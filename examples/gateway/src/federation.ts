import { buildSubgraphSchema } from "@apollo/subgraph";
import { createGatewayRuntime } from "@graphql-hive/gateway-runtime";
import http from "@graphql-mesh/transport-http";
import { useDeferStream } from "@graphql-yoga/plugin-defer-stream";
import { composeServices } from "@theguild/federation-composition";
import { listen } from "@tranche/example-server";
import { parse } from "graphql";
import { createYoga } from "graphql-yoga";
import { defineSubgraphs, type Pause } from "./subgraphs.ts";

/** The two settings that decide whether the gateway streams. */
interface GatewaySettings {
  deferStream?: boolean;
  contentEncoding?: boolean;
}

/** Starts Hive Gateway and its Yoga subgraphs, each on a free loopback port. */
export async function startFederation(pause: Pause, settings: GatewaySettings = {}) {
  const services = await Promise.all(
    Object.entries(defineSubgraphs(pause)).map(async ([name, subgraph]) => {
      const typeDefs = parse(subgraph.typeDefs);
      const schema = buildSubgraphSchema([{ typeDefs, resolvers: subgraph.resolvers }]);
      const yoga = createYoga({ schema, plugins: [useDeferStream()], logging: false });
      return { name, typeDefs, ...(await listen(yoga)) };
    }),
  );

  const { errors, supergraphSdl, publicSdl } = composeServices(services);
  if (errors) throw new AggregateError(errors, "The subgraphs do not compose.");

  const runtime = createGatewayRuntime({
    supergraph: supergraphSdl,
    transports: { http },
    // Without this, the gateway knows neither directive.
    deferStream: true,
    logging: false,
    ...settings,
  });
  const gateway = await listen(runtime);

  return {
    gateway,
    subgraphs: Object.fromEntries(services.map((service) => [service.name, service])),
    /** The schema that clients see. */
    schema: publicSdl,
    close: async (): Promise<void> => {
      const running = [gateway, ...services].filter(({ server }) => server.listening);
      await Promise.all(running.map(({ close }) => close()));
      await runtime.dispose();
    },
  };
}
