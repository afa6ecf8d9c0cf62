/** Long enough for a clock in a variable to move on, so that no two attempts agree by chance. */
const PAUSE_MS = 200;
/** After this many pauses in a row, each followed by new variables, they change by themselves. */
const PAUSES_TO_WARN = 4;

/** The latest pause of each operation whose attempts keep coming back with other variables. */
const pauses = new Map<string, { end: Promise<void>; isOver: boolean; count: number }>();

/** Resolves when React should try this operation's renders again. They all share one pause. */
export function pause(operation: string, warn: () => void): Promise<void> {
  const last = pauses.get(operation);
  if (last && !last.isOver) return last.end;
  if (last?.count === PAUSES_TO_WARN) warn();
  const next = {
    count: (last?.count ?? 0) + 1,
    isOver: false,
    end: new Promise((done) => setTimeout(done, PAUSE_MS)).then(() => void (next.isOver = true)),
  };
  pauses.set(operation, next);
  return next.end;
}

/** An attempt has come back with the variables that it had before. */
export function clearPauses(operation: string): void {
  if (pauses.get(operation)?.isOver) pauses.delete(operation);
}
