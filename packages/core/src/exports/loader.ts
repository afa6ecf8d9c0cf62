export { createLoader, type Loader } from "../lazy/loader.ts";
export { sendAhead, type SentRequest } from "../lazy/send-ahead.ts";
