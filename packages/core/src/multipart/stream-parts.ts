import type { ByteBuffer } from "../body/byte-buffer.ts";
import { createDriver, type Driver, type PartOptions } from "../body/driver.ts";
import { createPageRecorder } from "../body/page.ts";
import type { ByteSource, NodeResponse } from "../body/source.ts";
import { HttpError, isTransportError, MalformedError } from "../errors.ts";
import { enforce, resolveLimits } from "../limits.ts";
import { extractBoundary, isJson, isMultipart } from "./content-type.ts";
import { generate } from "./generator.ts";
import { parseHeaders } from "./headers.ts";
import { createScanner } from "./scanner.ts";
import { createPartFeed, type PartFeed, type StreamedPart } from "./streamed-part.ts";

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
  let feed: PartFeed;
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

  driver.parseWith(
    createScanner(options.boundary || extractBoundary(contentType), limits, {
      open(headerBlock) {
        feed = createPartFeed(count++, toHeaders(headerBlock), limits, pump);
        partBytes = 0;
        feeds.set(feed.part, feed);
        parts.push(feed.part);
        return isJson(feed.part.contentType ?? "");
      },
      write(bytes, start, end) {
        enforce("maxPartBytes", maxStreamedBytes, (partBytes += end - start));
        feed.write(bytes.subarray(start, end));
      },
      close: () => feed.close(),
    }),
  );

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

/** Header bytes are ISO-8859-1, which `TextDecoder` would read as windows-1252. */
function toHeaders(block: ByteBuffer): Headers {
  let text = "";
  for (const byte of block.view()) text += String.fromCharCode(byte);
  return toValidHeaders(parseHeaders(text));
}

/** `Headers` throws on what HTTP forbids, and one sloppy line is no reason to lose a part. */
function toValidHeaders(entries: Iterable<[string, string]>): Headers {
  const headers = new Headers();
  for (const [name, value] of entries) {
    if (/^[\w!#$%&'*+.^`|~-]+$/.test(name)) headers.set(name, value.replaceAll(/\0|\r/g, " "));
  }
  return headers;
}
