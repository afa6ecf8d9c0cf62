export { xhrFetch } from "./xhr-fetch.ts";
