/** Bytes that came with no pause between them. */
export interface Burst {
  startMs: number;
  endMs: number;
  bytes: number;
  /** For each payload that the burst completed, how many of its bytes had come by then. */
  payloadEnds: number[];
  endsInsidePayload: boolean;
}

/** Chunks closer together than this may have left a buffer together. */
export const APART_MS = 50;
/** A wait that is this much longer than a round trip is not the network's. */
export const SLOW_MS = 150;

const BUFFER_SIZES = [4, 8, 16, 32, 64].map((kibibytes) => kibibytes * 1024);
const [QUOTE, BACKSLASH, OPEN, CLOSE] = Buffer.from('"\\{}');

/** Groups a body's chunks into bursts as they arrive. */
export function createBurstRecorder() {
  const bursts: Burst[] = [];
  const scanner = createPayloadScanner();

  function add(chunk: Uint8Array, atMs: number): void {
    let burst = bursts.at(-1);
    if (!burst || atMs - burst.endMs >= APART_MS) {
      burst = { startMs: atMs, endMs: atMs, bytes: 0, payloadEnds: [], endsInsidePayload: false };
      bursts.push(burst);
    }
    for (const byte of chunk) {
      burst.bytes++;
      if (scanner.endsPayload(byte)) burst.payloadEnds.push(burst.bytes);
    }
    burst.endMs = atMs;
    burst.endsInsidePayload = scanner.isInside();
  }

  return { bursts, add };
}

/**
 * Follows the braces of a body. Core reports only whole payloads, and a pause inside one is what
 * gives a buffer away. Every framing holds its payloads as JSON objects, so one scanner serves all.
 */
function createPayloadScanner() {
  let depth = 0;
  let isInString = false;
  let isEscaped = false;

  return {
    isInside: (): boolean => depth > 0,
    endsPayload(byte: number): boolean {
      if (isInString) {
        isInString = isEscaped || byte !== QUOTE;
        isEscaped = !isEscaped && byte === BACKSLASH;
      } else if (byte === OPEN) depth++;
      else if (depth > 0 && byte === QUOTE) isInString = true;
      else if (depth > 0 && byte === CLOSE) return --depth === 0;
      return false;
    },
  };
}

/**
 * The size of a burst, if a buffer let the body through each time that it was full. A server may
 * also send several parts together, so bursts alone prove nothing.
 */
export function findBufferSize(bursts: readonly Burst[], roundTripMs: number): number | undefined {
  const slowMs = roundTripMs + SLOW_MS;
  return (findCutPayload(bursts, slowMs) ?? findFilledBuffer(bursts, slowMs))?.bytes;
}

/** A server writes a payload whole. If its end came late, and with the next one, a buffer cut it. */
function findCutPayload(bursts: readonly Burst[], slowMs: number): Burst | undefined {
  return bursts.find(({ endsInsidePayload, endMs }, index) => {
    const next = bursts[index + 1];
    if (!endsInsidePayload || !next || next.startMs - endMs < slowMs) return false;
    return next.payloadEnds.length + Number(next.endsInsidePayload) > 1;
  });
}

/**
 * Some buffers let whole writes through. Then the first payload is late, and every burst but the
 * last ends with the very payload that took it over one size.
 */
function findFilledBuffer(bursts: readonly Burst[], slowMs: number): Burst | undefined {
  // A keep-alive, or the first delimiter, may come ahead of any payload.
  const full = bursts.filter(({ payloadEnds }) => payloadEnds.length > 0).slice(0, -1);
  const payloads = full.reduce((sum, { payloadEnds }) => sum + payloadEnds.length, 0);
  // Two payloads together are as likely a slow field beside a quick fragment.
  if (payloads < 3 || full[0]!.startMs < slowMs) return undefined;
  const isFilled = (size: number) =>
    full.every(({ payloadEnds, bytes }) => (payloadEnds.at(-2) ?? size) < size && size <= bytes);
  return BUFFER_SIZES.some(isFilled) ? full[0] : undefined;
}
