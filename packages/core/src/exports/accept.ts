export { ACCEPT, SUBSCRIPTION_ACCEPT } from "../http/accept.ts";
