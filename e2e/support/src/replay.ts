import type { Recording } from "./recordings.ts";

/** Cuts a recording's chunks anew. */
export type Cut = (chunks: Uint8Array[]) => Uint8Array[];

export const CUTS = {
  "as recorded": (chunks) => chunks,
  "byte by byte": (chunks) => Array.from(Buffer.concat(chunks), (byte) => Uint8Array.of(byte)),
  "in one chunk": (chunks) => [new Uint8Array(Buffer.concat(chunks))],
} satisfies Record<string, Cut>;

/** A recording as a `Response`. A stalled one ends as if a proxy had given up on it. */
export function replay(
  {
    status,
    contentType,
    chunks,
    ending,
  }: Pick<Recording, "status" | "contentType" | "chunks" | "ending">,
  cut: Cut = CUTS["as recorded"],
): Response {
  const pieces = cut(chunks.map((chunk) => new TextEncoder().encode(chunk))).values();
  const body = new ReadableStream<Uint8Array>(
    {
      pull(controller) {
        const { value } = pieces.next();
        if (value) controller.enqueue(value);
        else if (ending === "dropped") controller.error(new TypeError("terminated"));
        else controller.close();
      },
    },
    { highWaterMark: 0 },
  );
  return new Response(body, { status, headers: { "content-type": contentType } });
}
