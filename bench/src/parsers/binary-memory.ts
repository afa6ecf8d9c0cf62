import { setImmediate as nextTurn } from "node:timers/promises";
import { findMiscount } from "../harness/compare.ts";
import { peakHeld } from "../harness/memory.ts";
import { MiB } from "../harness/numbers.ts";
import type { Figure, Row } from "../harness/row.ts";
import { streamOf } from "../harness/wire.ts";
import { type BinaryParser, binaryParsers, binaryPart, PART_SIZE } from "./binary.ts";

/** Constant memory, taken as under a hundredth of the part. */
const CONSTANT = { atMost: 2 };
const PROBE_INTERVAL = 32 * MiB;

/** What each parser holds when its consumer is slower than its source. */
export const binaryMemoryRow: Row = {
  id: "node/binary-memory",
  title: "The 256 MiB part, for a consumer that takes a chunk a turn",
  async run() {
    const { chunks } = binaryPart();
    const figures: Figure[] = [];
    for (const { name, isPeer, parse } of Object.values<BinaryParser>(binaryParsers)) {
      // Node loads `Response` on first use, which must not count against whoever goes first.
      await parse(streamOf(chunks), () => {});
      let count = 0;
      let probeAt = 0;
      const value = await peakHeld((probe) =>
        parse(streamOf(copies(chunks)), async ({ length }) => {
          await nextTurn();
          if ((count += length) < probeAt) return;
          probeAt += PROBE_INTERVAL;
          probe();
        }),
      );
      const fault = findMiscount(count, PART_SIZE, "bytes");
      if (fault && !isPeer) throw new Error(`${name} ${fault}`);
      const label = `Most memory held by ${name}${fault ? ` (it ${fault})` : ""}`;
      figures.push({ label, value, unit: "MB", ...(!isPeer && { must: CONSTANT }) });
    }
    return { figures, timings: [] };
  },
};

/** New memory for each chunk, as from a socket. Holding views of the noise would cost nothing. */
function* copies(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  for (const chunk of chunks) yield chunk.slice();
}
