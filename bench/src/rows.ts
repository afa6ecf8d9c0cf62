import { firstContentRows } from "./clients/first-content.ts";
import { lonePatchRow } from "./clients/lone-patch.ts";
import { appendRow } from "./clients/append.ts";
import { ordinaryRows } from "./clients/ordinary.ts";
import { trickleRows } from "./clients/trickle.ts";
import { reactRow } from "./clients/react.ts";
import { clientRows } from "./clients/rows.ts";
import { fragmentMemoryRow } from "./core/fragment-memory.ts";
import { scalingRows } from "./core/scaling.ts";
import { sizeRow } from "./core/sizes.ts";
import type { Row } from "./harness/row.ts";
import { binaryMemoryRow } from "./parsers/binary-memory.ts";
import { inChromium } from "./harness/chromium.ts";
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
  ...trickleRows,
  appendRow,
  ...ordinaryRows,
  ...scalingRows,
  fragmentMemoryRow,
  lonePatchRow,
  sizeRow,
  yogaRow,
  concurrentRow,
  ...parserRows.map((row) => inChromium(row, "parsers/page.ts")),
  inChromium(reactRow, "clients/page.ts"),
  ...firstContentRows,
];
