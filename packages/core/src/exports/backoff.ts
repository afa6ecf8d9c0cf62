export { backoff, type BackoffOptions, isTransient } from "../retry/backoff.ts";
