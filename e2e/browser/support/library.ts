// What the tests can use in the page, as the global `tranche`.
export { executeQuery } from "@tranche/core";
export { fetchParts, readParts, streamParts } from "@tranche/core/multipart";
export { xhrFetch } from "@tranche/core/xhr";
