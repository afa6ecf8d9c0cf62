interface NodeBufferClass {
  from(bytes: Uint8Array): Uint8Array;
  prototype: { indexOf: (this: Uint8Array, byte: number) => number };
}

/** Node's `Buffer`, where there is one. Read off `globalThis` so that no bundler polyfills it. */
export function nodeBuffer(): NodeBufferClass | undefined {
  return (globalThis as { Buffer?: NodeBufferClass }).Buffer;
}
