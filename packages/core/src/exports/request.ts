export {
  ACCEPT,
  prepareRequest,
  type RequestBody,
  type RequestOptions,
  type Send,
  signalOf,
  SUBSCRIPTION_ACCEPT,
} from "../http/request.ts";
export { createUpload } from "../http/upload.ts";
