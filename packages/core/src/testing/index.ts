export { mockIncremental } from "./mock-incremental.ts";
export type { IncrementalMock, MockOptions, MockRequest, PendingPiece } from "./types.ts";
