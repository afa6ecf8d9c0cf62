import { lonePatchRow } from "./clients/lone-patch.ts";
import { clientRows } from "./clients/rows.ts";
import { scalingRows } from "./core/scaling.ts";
import { sizeRow } from "./core/sizes.ts";
import type { Row } from "./harness/row.ts";
import { binaryMemoryRow } from "./parsers/binary-memory.ts";
import { inChromium } from "./parsers/chromium.ts";
import { nodeStreamRows } from "./parsers/node-stream.ts";
import { parserRows } from "./parsers/rows.ts";
import { concurrentRow } from "./sockets/concurrent.ts";
import { yogaRow } from "./sockets/yoga.ts";

/** Every row, in the order of the table. */
export const rows: readonly Row[] = [
  ...parserRows.map((row) => ({ ...row, id: `node/${row.id}` })),
  binaryMemoryRow,
  ...nodeStreamRows,
  ...clientRows,
  ...scalingRows,
  lonePatchRow,
  sizeRow,
  yogaRow,
  concurrentRow,
  ...parserRows.map(inChromium),
];
