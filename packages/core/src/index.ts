// Only `export *` may stand here. A named export would make esbuild keep this file, and then put all
// that it imports in the first chunk of an app that meant to load the engine later. For the same
// reason each file below is a file of its own in the ESM build: an app that imports one name from it
// gets up front whatever else of that file it uses later.
export * from "./exports/accept.ts";
export * from "./exports/backoff.ts";
export * from "./exports/engine.ts";
export * from "./exports/errors.ts";
export * from "./exports/handover.ts";
export * from "./exports/is-transport-error.ts";
export * from "./exports/request.ts";
export * from "./exports/results.ts";
export * from "./exports/transport-error.ts";
export * from "./exports/upload.ts";
