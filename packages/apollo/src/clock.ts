let ticks = 0;

/** A number greater than any before it, for telling what happened first. */
export const now = (): number => ++ticks;
