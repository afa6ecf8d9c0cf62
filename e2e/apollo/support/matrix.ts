import { STREAMING_MODES } from "@tranche/e2e-support";
import { inject } from "vitest";

/** Whether this run is on the newest Apollo Client, which meets every server and chunking. */
export const IS_NEWEST = inject("isNewest");

/**
 * Core hides servers from Apollo, all but whether they say when a stream ends. So an older version
 * needs one of each kind.
 */
export const MODES = IS_NEWEST ? STREAMING_MODES : ["Yoga 2022", "Yoga id-based"];
