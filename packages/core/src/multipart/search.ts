interface NodeBufferClass {
  from(bytes: Uint8Array): Uint8Array;
  prototype: { indexOf(this: Uint8Array, needle: Uint8Array, from: number): number };
}

/** Node's `Buffer`, where there is one. Read off `globalThis` so that no bundler polyfills it. */
export function nodeBuffer(): NodeBufferClass | undefined {
  return (globalThis as { Buffer?: NodeBufferClass }).Buffer;
}

/**
 * Returns a search for where `needle` next starts in a chunk, whole or cut off by the chunk's end.
 * It gives the chunk's length when there is neither.
 */
export function createSearch(needle: Uint8Array): (chunk: Uint8Array, from: number) => number {
  const NodeBuffer = nodeBuffer();
  const nativeNeedle = NodeBuffer?.from(needle);

  return (chunk, from) => {
    if (nativeNeedle) {
      const found = NodeBuffer!.prototype.indexOf.call(chunk, nativeNeedle, from);
      if (found >= 0) return found;
      from = Math.max(from, chunk.length - needle.length);
    }
    for (let at = from; (at = chunk.indexOf(needle[0]!, at)) >= 0; at++) {
      let matched = 1;
      while (matched < needle.length && chunk[at + matched] === needle[matched]) matched++;
      if (matched === needle.length || at + matched === chunk.length) return at;
    }
    return chunk.length;
  };
}
