// The fixed values that changes are written in. A bundler inlines them, since this file imports nothing.

// The tags of tuples, each with what follows it.

/** The path of the addition that comes next. */
export const AT = "@";
/** The query's labels. */
export const PLAN = "q";
/** The label. */
export const LABEL = "l";
export const CLOSED_LABEL = "c";
/** The label, then the path. */
export const PATCH = "h";
/**
 * The errors of the next entry: the list's index and, the first time, its members. A member that is
 * among the result's errors is its index there.
 */
export const ERRORS = "e";

// What stands for `data` in a response's first changes.

/** There is none yet. */
export const NO_DATA = 0;
/** The additions apply to the last response's. */
export const SAME_DATA = 1;
