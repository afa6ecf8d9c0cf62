const { transformSync } = require("esbuild");

/** Does for Jest what a project's Babel or SWC would. */
exports.process = (source, sourcefile) =>
  transformSync(source, {
    sourcefile,
    loader: "tsx",
    jsx: "automatic",
    format: "cjs",
    sourcemap: true,
  });
