export {
  prepareRequest,
  type RequestBody,
  type RequestOptions,
  type Send,
  signalOf,
} from "../http/request.ts";
