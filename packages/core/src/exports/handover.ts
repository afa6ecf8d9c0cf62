export { type Changes, createChangeDecoder, createChangeEncoder } from "../handover/changes.ts";
export { handOver } from "../handover/hand-over.ts";
export type { HandOver } from "../handover/message.ts";
export { takeOver } from "../handover/take-over.ts";
