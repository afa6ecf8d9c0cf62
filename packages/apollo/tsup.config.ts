import type { Options } from "tsup";
import { library } from "../../tsup.base.ts";

// Apollo 3 has no exports map, so the ES module loaders of Node and webpack need file names.
// Metro gives an app Apollo 3's CommonJS files, and those names would add a second copy.
const nameEntryFiles: NonNullable<Options["plugins"]>[number] = {
  name: "apollo-entry-files",
  renderChunk(code) {
    if (this.format !== "esm") return undefined;
    return { code: code.replace(/(from "@apollo\/client\/\w+)"/g, '$1/index.js"') };
  },
};

const main = library({
  index: "src/index.ts",
  "index.browser": "src/browser.ts",
  lazy: "src/lazy.ts",
  react: "src/react.ts",
});

export default [
  {
    ...main,
    dts: { entry: { index: "src/index.ts", lazy: "src/lazy.ts", react: "src/react.ts" } },
    clean: ["!native/**"],
    splitting: true,
    plugins: [...main.plugins!, nameEntryFiles],
  },
  {
    ...library({ index: "src/browser.ts", lazy: "src/lazy.ts" }),
    format: "esm",
    outDir: "dist/native",
    dts: false,
  },
] satisfies Options[];
