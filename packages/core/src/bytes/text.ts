let decoder: TextDecoder | undefined;

/** Decodes UTF-8 and drops a leading byte-order mark. */
export function decodeUtf8(bytes: Uint8Array): string {
  return (decoder ??= new TextDecoder()).decode(bytes);
}
