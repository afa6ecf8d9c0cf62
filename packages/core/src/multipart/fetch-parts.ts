import { createDriver, type PartOptions } from "../bytes/driver.ts";
import { awaitResponse } from "../http/await-response.ts";
import { isTransportError } from "../errors/errors.ts";
import { streamOpenedParts } from "./stream-parts.ts";
import type { StreamedPart } from "./streamed-part.ts";

/** The options of {@link fetchParts}. All that it does not know go to `fetch`. */
export interface FetchPartsOptions<T> extends PartOptions, RequestInit {
  /** Turns a part into a value, or into `undefined` to leave it out. */
  parser: (part: StreamedPart) => T | undefined | Promise<T | undefined>;
  fetch?: typeof fetch;
}

/** What {@link fetchParts} gathered. It is also the `partial` of a failure after the headers. */
export interface FetchedParts<T> {
  parts: T[];
  bytes: number;
  elapsedMs: number;
  status: number;
  headers: Headers;
}

/** Fetches a multipart response and gathers what `parser` makes of each part, one at a time. */
export async function fetchParts<T>(
  url: string | URL,
  options: FetchPartsOptions<T>,
): Promise<FetchedParts<T>> {
  const { parser, fetch: send = fetch } = options;
  const request = new AbortController();
  const driver = createDriver(options, () => request.abort());
  const parts: T[] = [];
  let response: Response | undefined;

  function gathered({ status, headers }: Response): FetchedParts<T> {
    const { bytes, elapsedMs } = driver.progress();
    return { parts, bytes, elapsedMs, status, headers };
  }

  try {
    response = await awaitResponse(
      driver,
      (signal) => send(url, { ...options, signal }),
      request.signal,
      (whole) => whole,
    );
    for await (const part of streamOpenedParts(driver, response, options)) {
      const value = await parser(part);
      if (value !== undefined) parts.push(value);
    }
    return gathered(response);
  } catch (error) {
    driver.stop();
    if (response && isTransportError(error)) Object.assign(error, { partial: gathered(response) });
    throw error;
  }
}
