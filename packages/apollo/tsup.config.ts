import type { Options } from "tsup";
import { library } from "../../tsup.base.ts";

const NATIVE = "index.native";

export default {
  ...library({
    index: "src/index.ts",
    "index.browser": "src/browser.ts",
    [NATIVE]: "src/browser.ts",
  }),
  dts: { entry: { index: "src/index.ts" } },
  splitting: false,
  plugins: [
    {
      // Apollo 3 has no exports map, so the ES module loaders of Node and webpack need file names.
      // Metro gives an app Apollo 3's CommonJS files, and those names would add a second copy.
      name: "apollo-entry-files",
      renderChunk(code, { path }) {
        if (this.format !== "esm" || path.includes(NATIVE)) return undefined;
        return { code: code.replace(/(from "@apollo\/client\/\w+)"/g, '$1/index.js"') };
      },
    },
  ],
} satisfies Options;
