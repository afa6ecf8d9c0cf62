import { type Effort, inStep, measure } from "../harness/measure.ts";
import { type Row, speedOver, type Targets, timeOver } from "../harness/row.ts";
import { binaryFloor, binaryParsers, binaryPart, binarySubject, HAS_BUFFER } from "./binary.ts";
import {
  ASCII,
  jsonParsers,
  largePart,
  largePartFloor,
  NON_ASCII,
  smallParts,
  smallPartsFloor,
} from "./json.ts";

export const SMALL_TITLE = "20,000 JSON parts of 180 B";
export const OVER_MEROS: Targets = { must: { atLeast: 1 }, aim: { atLeast: 1.5 } };
export const OVER_SMALL_FLOOR: Targets = { aim: { atMost: 1.15 } };
/** A large part is checked for its depth, which Remix does not do. */
const LARGE: Targets = { must: { atLeast: 0.85 } };
const LEVEL: Targets = { must: { atLeast: 0.95 } };

/** Parsers are quick, and differ by less than one collection costs, so they get more rounds. */
export const parserEffort = (effort: Effort): Effort => inStep(effort, 3 * effort.rounds);

function smallPartsRow(id: string, variant: string, text: string, hasLength: boolean): Row {
  return {
    id,
    title: `${SMALL_TITLE}, ${variant}`,
    async run(effort) {
      const work = smallParts(text, hasLength);
      const parsers = jsonParsers(work);
      const timings = await measure(
        [parsers.ours, parsers.meros, parsers.remix, parsers.remixFuture, smallPartsFloor(work)],
        parserEffort(effort),
      );
      const [ours, meros, remix, remixFuture, floor] = timings;
      const figures = [
        speedOver(ours, meros, OVER_MEROS),
        speedOver(ours, remix),
        speedOver(ours, remixFuture),
        timeOver(ours, floor, OVER_SMALL_FLOOR),
      ];
      return { figures, timings };
    },
  };
}

function largePartRow(id: string, title: string, text: string): Row {
  return {
    id,
    title,
    async run(effort) {
      const work = largePart(text);
      const parsers = jsonParsers(work);
      const timings = await measure(
        [parsers.ours, parsers.remix, parsers.remixFuture, largePartFloor(work)],
        parserEffort(effort),
      );
      const [ours, remix, remixFuture, floor] = timings;
      const figures = [
        speedOver(ours, remix, LARGE),
        speedOver(ours, remixFuture, LARGE),
        timeOver(ours, floor, { aim: { atMost: 1.1 } }),
      ];
      return { figures, timings };
    },
  };
}

const binaryRow: Row = {
  id: "binary",
  title: "One 256 MiB binary part",
  async run(effort) {
    const work = binaryPart();
    const timings = await measure(
      [
        binarySubject(binaryParsers.ours, work),
        binarySubject(binaryParsers.mixpart, work),
        binarySubject(binaryParsers.remixFuture, work),
        binaryFloor(work),
      ],
      parserEffort(effort),
    );
    const [ours, mixpart, remixFuture, floor] = timings;
    // mixpart is made for Node, and needs `Buffer`.
    const overMixpart = HAS_BUFFER ? { ...LEVEL, aim: { atLeast: 1 } } : {};
    const figures = [
      speedOver(ours, mixpart, overMixpart),
      speedOver(ours, remixFuture),
      timeOver(ours, floor),
    ];
    return { figures, timings };
  },
};

/** The rows that need only web standards, and so run both in Node and in a page. */
export const parserRows: readonly Row[] = [
  smallPartsRow("parts", "no Content-Length", ASCII, false),
  smallPartsRow("parts-length", "with Content-Length", ASCII, true),
  smallPartsRow("parts-non-ascii", "non-ASCII", NON_ASCII, false),
  largePartRow("large", "One 10 MB JSON part", ASCII),
  largePartRow("large-non-ascii", "One 10 MB JSON part, non-ASCII", NON_ASCII),
  binaryRow,
];
