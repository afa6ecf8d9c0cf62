import type { Options } from "tsup";
import { library } from "../../tsup.base.ts";

export default {
  ...library({ index: "src/index.ts" }),
  plugins: [
    {
      // Apollo 3 has no exports map, so Node's ESM loader needs file names. Apollo 4 has both.
      name: "apollo-entry-files",
      renderChunk(code) {
        if (this.format !== "esm") return undefined;
        return { code: code.replace(/(from "@apollo\/client\/\w+)"/g, '$1/index.js"') };
      },
    },
  ],
} satisfies Options;
