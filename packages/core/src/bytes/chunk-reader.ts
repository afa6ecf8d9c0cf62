import { ASYNC_ITERATOR } from "../util/values.ts";

/** A Node.js `IncomingMessage`, described here so that the types need no `@types/node`. */
export interface NodeResponse extends AsyncIterable<Uint8Array> {
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly statusCode?: number | undefined;
  readonly readableDidRead?: boolean;
}

/** Anything that bytes can be read from. */
export type ByteSource =
  | { readonly headers: Headers; readonly body: ReadableStream<Uint8Array> | null }
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array>;

export interface ChunkReader {
  read(): Promise<{ done?: boolean; value?: Uint8Array | string }>;
  /** Stops the transfer, if it is still going, and lets go of the source. */
  release(): Promise<unknown>;
}

/** What a source may offer, depending on the runtime. */
type Abilities = Partial<
  Pick<ReadableStream<Uint8Array>, "getReader"> &
    Pick<Response, "arrayBuffer" | "text"> &
    AsyncIterable<Uint8Array | string> & { body: Abilities | null; destroy(): void }
>;

export function openSource(byteSource: ByteSource): ChunkReader {
  const source = byteSource as Abilities;
  const stream = source[ASYNC_ITERATOR] ? source : (source.body ?? source);

  if (stream.getReader) {
    const reader = stream.getReader();
    return {
      read: () => reader.read(),
      async release() {
        const cancelled = reader.cancel();
        reader.releaseLock?.();
        return cancelled;
      },
    };
  }

  const chunks: AsyncIterator<Uint8Array | string> =
    stream[ASYNC_ITERATOR]?.() ?? readWhole(source);
  return {
    read: () => chunks.next(),
    async release() {
      // A Node stream is destroyed first, because `return` would wait for the read in progress.
      stream.destroy?.();
      return chunks.return?.();
    },
  };
}

async function* readWhole(response: Abilities): AsyncGenerator<Uint8Array | string> {
  yield response.arrayBuffer ? new Uint8Array(await response.arrayBuffer()) : response.text!();
}
