import { isTransportError } from "../errors/errors.ts";
import type { PayloadSource, SourceContext } from "./payload-source.ts";
import { awaitResponse, type ResponseSource } from "../http/await-response.ts";
import { detectFraming } from "../http/framing.ts";
import { createResponseParser } from "../http/status.ts";
import { toTextSource } from "../http/response-body.ts";

/** Reads an HTTP response as payloads: one batch for each chunk of its body. */
export async function openHttpSource(
  source: ResponseSource,
  { driver, signal, limits, emit }: SourceContext,
): Promise<PayloadSource> {
  const response = await awaitResponse(driver, source, signal, toTextSource);
  // A mocked response may have no headers.
  const contentType = response.headers?.get("content-type") ?? "";
  const framing = detectFraming(contentType);
  emit?.({ type: "response", status: response.status, framing });

  const payloads: [payload: unknown, bytes: number][] = [];
  const parser = createResponseParser(response, contentType, limits, (...frame) =>
    payloads.push(frame),
  );
  driver.parseWith(parser);
  const closing = framing === "json" ? "answer" : "stream";

  return {
    response,
    isSubscription: /subscriptionSpec/i.test(contentType),
    explain: (failure) => (isTransportError(failure) && parser.explain?.(failure)) || failure,
    async read() {
      const isLast = await driver.pump();
      return { payloads: payloads.splice(0), closing: isLast ? closing : undefined };
    },
  };
}
