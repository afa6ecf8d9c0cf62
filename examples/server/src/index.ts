export { listen, type RunningServer } from "./listen.ts";
export { createShopSchema, type Wait } from "./shop.ts";
export { createSchema } from "graphql-yoga";
export { createYogaHandler, startServer, type YogaOptions } from "./yoga.ts";
