import type { IncomingMessage } from "node:http";
import { Readable } from "node:stream";
import { readParts } from "@tranche/core/multipart";
import { meros } from "meros/node";
import { measure } from "../harness/measure.ts";
import { type Row, speedOver, timeOver } from "../harness/row.ts";
import { MULTIPART } from "../harness/wire.ts";
import { ASCII, consumeBatches, jsonSubject, smallParts, smallPartsFloor } from "./json.ts";
import { OVER_MEROS, OVER_SMALL_FLOOR, parserEffort, SMALL_TITLE } from "./rows.ts";

/** In object mode, which keeps the chunks apart. */
function messageOf(chunks: readonly Uint8Array[]): IncomingMessage {
  const buffers = chunks.map((chunk) => Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length));
  const head = { statusCode: 200, headers: { "content-type": MULTIPART } };
  return Object.assign(Readable.from(buffers), head) as IncomingMessage;
}

function nodeStreamRow(id: string, variant: string, hasLength: boolean): Row {
  return {
    id,
    title: `${SMALL_TITLE} from a Node stream, ${variant}`,
    async run(effort) {
      const work = smallParts(ASCII, hasLength);
      const timings = await measure(
        [
          jsonSubject({ name: "readParts" }, work, async (consume) =>
            consumeBatches(await readParts(messageOf(work.chunks), { multiple: true }), consume),
          ),
          jsonSubject({ name: "meros/node", isPeer: true }, work, async (consume) =>
            consumeBatches(await meros(messageOf(work.chunks), { multiple: true }), consume),
          ),
          smallPartsFloor(work, async (chunks, onChunk) => {
            for await (const chunk of messageOf(chunks)) onChunk(chunk as Buffer);
          }),
        ],
        parserEffort(effort),
      );
      const [ours, peer, floor] = timings;
      const figures = [speedOver(ours, peer, OVER_MEROS), timeOver(ours, floor, OVER_SMALL_FLOOR)];
      return { figures, timings };
    },
  };
}

/** meros has a second parser, for an `IncomingMessage`. */
export const nodeStreamRows: readonly Row[] = [
  nodeStreamRow("node/stream-parts", "no Content-Length", false),
  nodeStreamRow("node/stream-parts-length", "with Content-Length", true),
];
