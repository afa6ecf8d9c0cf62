import { createRequire } from "node:module";

/** The two ways to load a package, by name. */
export const loaders = {
  import: (name) => import(name),
  require: createRequire(import.meta.url),
};
