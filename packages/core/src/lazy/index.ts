// What an adapter's lazy entry point needs before the engine has loaded. Nothing here may import it.
export { isTransportError } from "../errors/brand.ts";
export { ACCEPT, prepareRequest, signalOf, SUBSCRIPTION_ACCEPT } from "../http/request.ts";
export { createUpload } from "../http/upload.ts";
export { createLoader, type Loader } from "./loader.ts";
export { sendAhead, type SentRequest } from "./send-ahead.ts";
