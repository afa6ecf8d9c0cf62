export { createGates, type Gates } from "./gates.ts";
export { loadCaptures, loadOddResponses, type Recording, summarizeErrors } from "./recordings.ts";
export { type Cut, CUTS, replay } from "./replay.ts";
export {
  type GraphQLServer,
  SERVER_MODES,
  type ServerMode,
  startGraphQLServer,
  STREAMING_MODES,
} from "./servers.ts";
export { withoutIncrementalDirectives } from "./graphql-js.ts";
