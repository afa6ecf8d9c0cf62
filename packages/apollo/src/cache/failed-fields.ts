import { announceFailures, type Failure, failuresOf } from "../failures.ts";
import type { Ticket } from "../tickets.ts";
import type { History } from "./history.ts";
import type { Ledger } from "./ledger.ts";

export interface FieldFailure extends Failure {
  readonly ticket: Ticket;
}

/** Notes that a response will not bring a field. Its first error stands, until the field is written again. */
export function noteFailure(ledger: Ledger, { id, name }: History, failure: FieldFailure): void {
  const { cache, failures, readings } = ledger;
  const key = `${id} ${name}`;
  if (failures.get(key)?.ticket === failure.ticket) return;
  failures.set(key, failure);

  failuresOf(cache).find ??= (options) => {
    if (failures.size === 0) return undefined;
    const found = readings.trace(options).flatMap(([id, name]) => {
      const each = failures.get(`${id} ${name}`);
      return each && stands(each)
        ? {
            each,
            isMissing:
              ledger.store().get(id, name!) === undefined ||
              ledger.histories.find(id, name!)?.unfinished[0],
          }
        : [];
    });
    const missing = found.find(({ isMissing }) => isMissing);
    return missing?.each ?? (found[0] && { ...found[0].each, isShortList: false });
  };
  // The end of a response announces its failures together.
  if (!failure.ticket.isOver) announceFailures(cache);
}

/** A failure does not count while its query is being asked again. */
function stands({ ticket }: FieldFailure): boolean {
  const latest = ticket.line?.latest ?? ticket;
  return latest === ticket || !!(latest.isOver && latest.hasFailed);
}
