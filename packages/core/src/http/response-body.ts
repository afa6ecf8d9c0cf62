import type { ByteSource } from "../bytes/chunk-reader.ts";
import { encodeUtf8 } from "../bytes/text.ts";

/**
 * The body of a GraphQL response. One with no stream is read by `text()`, as other clients read it:
 * mocks often implement nothing else, and the `arrayBuffer()` of an older React Native throws.
 */
export function toTextSource(response: Response): ByteSource {
  const { body, bodyUsed, text, arrayBuffer }: Partial<Response> = Object(response);
  if (bodyUsed || !(body ?? text ?? arrayBuffer)) {
    throw new TypeError("`fetch` gave no response with an unread body.");
  }
  const readText = async () => encodeUtf8(await response.text());
  return text ? ({ body, arrayBuffer: readText } as never) : response;
}
