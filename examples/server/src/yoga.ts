import { useDeferStream } from "@graphql-yoga/plugin-defer-stream";
import type { GraphQLSchema } from "graphql";
import { createYoga, type Plugin } from "graphql-yoga";
import { listen, type RunningServer } from "./listen.ts";
import { createShopSchema } from "./shop.ts";

export interface YogaOptions {
  /** Default: the shop. */
  schema?: GraphQLSchema;
  /** Default: the one plugin that `@defer` and `@stream` need. */
  plugins?: Plugin[];
}

/** A stock Yoga. The request's Accept header picks its framing and dialect. */
export function createYogaHandler({
  schema = createShopSchema(),
  plugins = [useDeferStream()],
}: YogaOptions = {}) {
  return createYoga({ schema, plugins, logging: false, maskedErrors: false });
}

export function startServer(options?: YogaOptions): Promise<RunningServer> {
  return listen(createYogaHandler(options));
}
