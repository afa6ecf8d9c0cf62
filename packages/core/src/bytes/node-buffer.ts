interface NodeBufferClass {
  from(bytes: Uint8Array): Uint8Array;
  allocUnsafe(size: number): Uint8Array;
  prototype: Pick<Uint8Array, "indexOf">;
}

/** Node's `Buffer`, where there is one. Read off `globalThis` so that no bundler polyfills it. */
export function nodeBuffer(): NodeBufferClass | undefined {
  return (globalThis as { Buffer?: NodeBufferClass }).Buffer;
}
