// What an adapter's lazy entry point needs before the engine has loaded. Nothing here may import it.
// As in ../index.ts, only `export *` may stand here: Turbopack loads whole every file that it keeps.
export * from "../exports/accept.ts";
export * from "../exports/is-transport-error.ts";
export * from "../exports/loader.ts";
export * from "../exports/request.ts";
export * from "../exports/upload.ts";
