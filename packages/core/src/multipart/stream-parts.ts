import { createDriver, type Driver, type PartOptions } from "../bytes/driver.ts";
import { createPageRecorder } from "../http/error-page.ts";
import type { ByteSource, NodeResponse } from "../bytes/chunk-reader.ts";
import { toBinaryString } from "../bytes/text.ts";
import { HttpError, isTransportError, MalformedError } from "../errors/errors.ts";
import { enforce, resolveLimits } from "../errors/limits.ts";
import { extractBoundary, isJson, isMultipart } from "./content-type.ts";
import { generate } from "./generator.ts";
import { parseHeaders } from "./headers.ts";
import { createScanner, type Piece } from "./scanner.ts";
import { createPartFeed, type PartFeed, type StreamedPart } from "./streamed-part.ts";
import { createStrideSearch } from "./stride-search.ts";

/** The options of {@link streamParts}. */
export interface StreamPartsOptions extends PartOptions {
  /** Needed for a source that has no Content-Type header. */
  boundary?: string;
}

/**
 * Yields each part as soon as its headers are in, with its body as a stream under backpressure.
 * Moving on to the next part skips a body that nobody is reading.
 */
export function streamParts(
  source: Response | NodeResponse | StreamedPart | ByteSource,
  options: StreamPartsOptions = {},
): AsyncGenerator<StreamedPart, void> {
  if (!("headers" in source) && !options.boundary) {
    throw new TypeError("This source has no Content-Type header. Pass the `boundary` option.");
  }
  const driver = createDriver(options);
  driver.open(source);
  return streamOpenedParts(driver, source, options);
}

/** {@link streamParts} for a source that `driver` has already opened. */
export function streamOpenedParts(
  driver: Driver,
  source: object,
  options: StreamPartsOptions,
): AsyncGenerator<StreamedPart, void> {
  const { status, headers } = describe(source);
  const contentType = headers.get("content-type") ?? "";
  if (status >= 300 || !(options.boundary || isMultipart(contentType))) {
    return generate(driver, [], () => refuse(driver, status, headers));
  }

  const limits = resolveLimits(options.limits);
  // The default guards memory, which a streamed body does not take up.
  const maxStreamedBytes = options.limits?.maxPartBytes ?? Infinity;
  const parts: StreamedPart[] = [];
  const feeds = new WeakMap<StreamedPart, PartFeed>();
  let feed: PartFeed | undefined;
  let count = 0;
  let partBytes = 0;

  // A body and the loop over the parts can both be waiting for the next chunk.
  let reading: Promise<boolean> | undefined;
  function pump(): Promise<boolean> {
    return (reading ??= driver.pump().then(
      (isClosed) => {
        if (!isClosed) reading = undefined;
        return isClosed;
      },
      (error: unknown) => {
        if (isTransportError(error)) driver.stop(error);
        throw error;
      },
    ));
  }

  function write(...[bytes, start, end, isLast, head]: Piece<PartHead>): void {
    if (!feed) {
      feed = createPartFeed(count++, toValidHeaders(head.entries), limits, pump);
      partBytes = 0;
      feeds.set(feed.part, feed);
      parts.push(feed.part);
    }
    enforce("maxPartBytes", maxStreamedBytes, (partBytes += end - start));
    // A consumer may change or transfer a piece, so it shares no bytes with the scanner or a neighbour.
    const isWholeChunk = end - start === bytes.length;
    if (start < end) feed.write(isWholeChunk ? bytes : new Uint8Array(bytes.subarray(start, end)));
    if (!isLast) return;
    feed.close();
    feed = undefined;
  }

  const boundary = options.boundary || extractBoundary(contentType);
  driver.parseWith(createScanner(boundary, limits, createStrideSearch(), readHead, write));
  return generate(driver, parts, pump, (part) => feeds.get(part)!.leave());
}

function describe(source: object): { status: number; headers: Headers } {
  const {
    status,
    statusCode,
    headers = {},
  } = source as {
    status?: number;
    statusCode?: number;
    headers?: Headers | NodeResponse["headers"];
  };
  return {
    status: status ?? statusCode ?? 200,
    headers:
      typeof headers.get === "function"
        ? (headers as Headers)
        : toValidHeaders(Object.entries(headers).map(([name, value]) => [name, String(value)])),
  };
}

/** Reads the start of a body that is not multipart, to say what it is instead. */
async function refuse(driver: Driver, status: number, headers: Headers): Promise<never> {
  const page = createPageRecorder();
  let options: ErrorOptions | undefined;
  driver.parseWith(page);
  try {
    while (!(await driver.pump()));
  } catch (cause) {
    if (isTransportError(cause) && cause.code === "ABORTED") throw cause;
    options = { cause };
  }
  throw status >= 300
    ? new HttpError(status, headers, page.text(), options)
    : new MalformedError("is not multipart", page.text());
}

interface PartHead {
  readonly isJson: boolean;
  readonly entries: ReadonlyMap<string, string>;
}

function readHead(bytes: Uint8Array, start: number, end: number): PartHead {
  const entries = parseHeaders(toBinaryString(bytes.subarray(start, end)));
  return { entries, isJson: isJson(toValidValue(entries.get("content-type") ?? "")) };
}

/** `Headers` throws on what HTTP forbids, and one sloppy line is no reason to lose a part. */
function toValidHeaders(entries: Iterable<[string, string]>): Headers {
  const headers = new Headers();
  for (const [name, value] of entries) {
    if (/^[\w!#$%&'*+.^`|~-]+$/.test(name)) headers.set(name, toValidValue(value));
  }
  return headers;
}

function toValidValue(value: string): string {
  return value.replaceAll(/\0|\r/g, " ");
}
