export { createItemSchema, DEFERRED, ITEM } from "./item.ts";
export {
  APP_CLIENTS,
  type AppClient,
  appSource,
  ENGINE_MARK,
  type Entry,
  LAZY_CEILINGS,
} from "./source.ts";
export { type Files, findUpFront, gzippedSize, splitWithEsbuild } from "./split.ts";
