import { createDriver, type PartOptions } from "../bytes/driver.ts";
import { createFrameReader, type FrameHead, type FrameReader } from "../bytes/frame-reader.ts";
import { nodeBuffer } from "../bytes/node-buffer.ts";
import type { NodeResponse } from "../bytes/chunk-reader.ts";
import { resolveLimits } from "../errors/limits.ts";
import { createBufferingParser } from "./buffered-parts.ts";
import { extractBoundary, isJson, isMultipart } from "./content-type.ts";
import { generate } from "./generator.ts";
import { parseHeaders } from "./headers.ts";

/** A whole part: parsed if it is JSON, and otherwise raw. Header names are in lower case. */
export type Part<T = object, Raw = string> =
  | { json: true; headers: Record<string, string>; body: T }
  | { json: false; headers: Record<string, string>; body: Raw };

/** Node's `Buffer` in a project that has its types, and otherwise the class it extends. */
export type NodeBytes = typeof globalThis extends { Buffer: { alloc(size: number): infer B } }
  ? B
  : Uint8Array;

/** The options of {@link readParts}. */
export interface ReadPartsOptions extends PartOptions {
  /** Yield an array of all the parts that a chunk completes, instead of each part. */
  multiple?: boolean;
}

type Each = PartOptions & { multiple?: false };
type Batched = PartOptions & { multiple: true };
type Parts<T> = AsyncGenerator<T, void>;

/**
 * Reads a multipart response as whole parts. A response that is not multipart, not ok or already
 * used is returned untouched.
 */
export function readParts<T = object, R extends NodeResponse = NodeResponse>(
  response: R,
  options: Batched,
): Promise<R | Parts<Part<T, NodeBytes>[]>>;
export function readParts<T = object, R extends NodeResponse = NodeResponse>(
  response: R,
  options?: Each,
): Promise<R | Parts<Part<T, NodeBytes>>>;
export function readParts<T = object>(
  response: Response,
  options: Batched,
): Promise<Response | Parts<Part<T>[]>>;
export function readParts<T = object>(
  response: Response,
  options: ReadPartsOptions & { multiple: boolean },
): Promise<Response | Parts<Part<T> | Part<T>[]>>;
// Last, because `.then(readParts)` takes the last signature.
export function readParts<T = object>(
  response: Response,
  options?: Each,
): Promise<Response | Parts<Part<T>>>;
export async function readParts(
  response: Response | NodeResponse,
  options: ReadPartsOptions = {},
): Promise<unknown> {
  const isWeb = isWebResponse(response);
  const contentType = String(
    isWeb ? response.headers.get("content-type") : response.headers["content-type"],
  );
  const isUnfit = isWeb
    ? !response.ok || response.bodyUsed || (response.body === null && response instanceof Response)
    : response.statusCode! >= 300 || response.readableDidRead;
  if (isUnfit || !isMultipart(contentType)) return response;

  const limits = resolveLimits(options.limits);
  const parts: unknown[] = [];

  const add = (json: boolean, body: unknown) =>
    parts.push({ json, headers: { ...frames.head.headers }, body });
  const frames: FrameReader = createFrameReader(
    limits,
    (body) => add(true, body),
    (bytes, start, end) =>
      add(
        false,
        isWeb
          ? frames.view.decode(bytes, start, end)
          : nodeBuffer()!.from(bytes.subarray(start, end)),
      ),
  );

  const driver = createDriver(options);
  driver.open(response);
  driver.parseWith(
    createBufferingParser(extractBoundary(contentType), limits, frames, createHeadCache()),
  );

  return generate(driver, parts, async () => {
    const isClosed = await driver.pump(() => parts.length === 0);
    if (options.multiple && parts.length > 0) parts.push(parts.splice(0));
    return isClosed;
  });
}

function isWebResponse(response: Response | NodeResponse): response is Response {
  return typeof response.headers.get === "function";
}

/** The parts of one response mostly have one of a few header blocks, so each is parsed once. */
function createHeadCache(): (block: string) => FrameHead {
  const cache = new Map<string, FrameHead>();
  return (block) => {
    let head = cache.get(block);
    if (!head) {
      if (cache.size > 255) cache.clear();
      const headers = Object.fromEntries(parseHeaders(block));
      cache.set(block, (head = { headers, isJson: isJson(headers["content-type"] ?? "") }));
    }
    return head;
  };
}
