import { afterMicrotasks, notify } from "../util/callbacks.ts";
import {
  AbortedError,
  IdleTimeoutError,
  isTransportError,
  TotalTimeoutError,
  TruncatedError,
} from "../errors/errors.ts";
import { checkAmounts, type Limits } from "../errors/limits.ts";
import { type ByteSource, type ChunkReader, openSource } from "./chunk-reader.ts";

/** How much of a body has arrived. Bytes are counted after decompression. */
export interface Progress {
  bytes: number;
  elapsedMs: number;
  /** Bytes a second, averaged over `elapsedMs`. */
  rateBps: number;
}

/** The options that every reader takes. */
export interface PartOptions {
  signal?: AbortSignal | null;
  /**
   * The longest that the server may stay silent. Time that the consumer spends does not count.
   * Default 120 s, and none for subscriptions. `0` and `Infinity` turn it off.
   */
  idleTimeoutMs?: number;
  /** The longest that the whole operation may take. Default none. */
  totalTimeoutMs?: number;
  limits?: Partial<Limits>;
  /** Called after every chunk. */
  onProgress?: (progress: Progress) => void;
}

/** A synchronous consumer of a body's bytes. */
export interface Parser {
  /** Returns true once the framing says that the body is over. */
  push(chunk: Uint8Array): boolean;
  /** The bytes ran out. Throws unless the body may end here. */
  end(bytesReceived: number): void;
}

export const DEFAULT_IDLE_TIMEOUT_MS = 120_000;

// Cancelling a body that has not quite ended would cost its connection, so a finished response gets
// this long, and this many chunks, to send its last bytes.
const DRAIN_MS = 250;
const DRAIN_CHUNKS = 100;

type Timer = ReturnType<typeof setTimeout> | undefined;

// Releasing a broken stream rejects with the error that its read has already reported.
const ignore = (): void => {};

function startTimer(ms: number, onTimeout: () => void, spentMs = 0): Timer {
  // Above 2^31, setTimeout fires at once.
  return ms > 0 && ms < 2 ** 31 ? setTimeout(onTimeout, Math.max(ms - spentMs, 0)) : undefined;
}

export type Driver = ReturnType<typeof createDriver>;

/** Applies the total timeout by the clock: a source that never waits never lets a timer fire. */
export function stopIfOverdue(driver: Driver, { totalTimeoutMs }: PartOptions): void {
  if (totalTimeoutMs && driver.progress().elapsedMs > totalTimeoutMs) {
    driver.stop(new TotalTimeoutError(totalTimeoutMs));
  }
}

/**
 * Owns all that is asynchronous about one response: its reader, the timers and the abort signals.
 * `onStop` is called for a failure or an abort, and not for `finish`. `spentMs` is how long the
 * request has been under way already.
 */
export function createDriver(options: PartOptions, onStop?: (error: unknown) => void, spentMs = 0) {
  const { onProgress, totalTimeoutMs = 0 } = options;
  let { idleTimeoutMs = DEFAULT_IDLE_TIMEOUT_MS } = options;
  checkAmounts({ idleTimeoutMs, totalTimeoutMs, ...options.limits });
  // `fetch` is given a signal of ours, so one among its options counts here.
  const signals = [
    options.signal,
    (options as { fetchOptions?: RequestInit }).fetchOptions?.signal,
  ];
  const startedAt = performance.now() - spentMs;
  let bytes = 0;
  let reader: ChunkReader | undefined;
  let parser: Parser;
  let parseFailure: unknown;
  let stoppedBy: unknown;
  let isOver = false;
  /** Rejects the `wait` in progress. The idle timer counts only while there is one. */
  let interrupt: ((error: unknown) => void) | undefined;
  let idleTimer: Timer;
  const totalTimer = startTimer(
    totalTimeoutMs,
    () => stop(new TotalTimeoutError(totalTimeoutMs)),
    spentMs,
  );
  const stopIfIdle = () => interrupt && stop(new IdleTimeoutError(idleTimeoutMs));

  function stopIfAborted(): void {
    for (const signal of signals) if (signal?.aborted) stop(new AbortedError(signal.reason));
  }

  function restartIdleTimer(): void {
    const previous = idleTimer;
    idleTimer = startTimer(interrupt && !isOver ? idleTimeoutMs : 0, stopIfIdle);
    // The old timer goes last: with no timer left, Node would tear down its list and build it again.
    clearTimeout(previous);
  }

  /** Returns false if the operation was already over. */
  function end(): boolean {
    clearTimeout(idleTimer);
    clearTimeout(totalTimer);
    for (const signal of signals) signal?.removeEventListener("abort", stopIfAborted);
    return !isOver && (isOver = true);
  }

  function release(): void {
    reader?.release().catch(ignore);
    reader = undefined;
  }

  function stop(error?: unknown): void {
    if (!end()) return;
    stoppedBy = error ||= new AbortedError();
    interrupt?.(error);
    release();
    onStop?.(error);
  }

  function throwIfStopped(): void {
    stopIfAborted();
    if (stoppedBy) throw stoppedBy;
  }

  /** Waits under the idle timeout, and no longer than until `stop`. `explain` wraps a failure. */
  async function wait<T>(
    start: () => T | PromiseLike<T>,
    explain?: (cause: unknown) => unknown,
  ): Promise<T> {
    throwIfStopped();
    try {
      // Not Promise.race: a promise shared by all reads would keep every chunk alive.
      return await new Promise<T>((resolve, reject) => {
        interrupt = reject;
        restartIdleTimer();
        Promise.resolve(start()).then(resolve, reject);
      });
    } catch (cause) {
      // Next.js steers rendering by throwing errors, which it knows by their `digest`.
      if (!explain || isTransportError(cause) || "digest" in Object(cause)) throw cause;
      // The caller may have given its signal to `fetch` alone.
      throw (cause as Error | null)?.name === "AbortError"
        ? new AbortedError(cause)
        : explain(cause);
    } finally {
      interrupt = undefined;
      // The next wait is usually a microtask away, and replacing a timer costs far less than
      // clearing the last one and setting another. Until then it does nothing and holds nothing open.
      (idleTimer as { unref?(): void } | undefined)?.unref?.();
    }
  }

  function progress(): Progress {
    const elapsedMs = performance.now() - startedAt;
    return { bytes, elapsedMs, rateBps: elapsedMs && (bytes * 1000) / elapsedMs };
  }

  function count(received: number): void {
    bytes += received;
    if (onProgress) notify(onProgress, progress());
  }

  async function drain(): Promise<void> {
    const timer = setTimeout(release, DRAIN_MS);
    try {
      for (let left = DRAIN_CHUNKS; left && reader && !(await reader.read()).done;) left--;
    } finally {
      clearTimeout(timer);
      release();
    }
  }

  async function feed(isHungry?: () => boolean): Promise<boolean> {
    for (;;) {
      const { done, value } = await reader!.read();
      if (stoppedBy) throw stoppedBy;
      try {
        if (done) {
          release();
          parser.end(bytes);
          return true;
        }
        const chunk = typeof value === "string" ? new TextEncoder().encode(value) : value!;
        count(chunk.length);
        if (parser.push(chunk)) return true;
      } catch (error) {
        parseFailure = error;
        return false;
      }
      if (!isHungry?.()) return false;
      restartIdleTimer();
    }
  }

  for (const signal of signals) signal?.addEventListener("abort", stopIfAborted);

  return {
    wait,
    stop,
    throwIfStopped,
    progress,
    count,
    bytes: (): number => bytes,
    isOver: (): boolean => isOver,

    /** Takes over a body, and cancels it at once if it comes too late. */
    open(source: ByteSource): void {
      reader = openSource(source);
      if (isOver) release();
    },

    parseWith(bodyParser: Parser): void {
      parser = bodyParser;
    },

    /**
     * Feeds the parser one chunk, and more while `isHungry`, and resolves to whether the body is
     * over. What the parser throws is kept for the next call, so that the caller first takes what
     * came before it.
     */
    pump: (isHungry?: () => boolean): Promise<boolean> =>
      parseFailure
        ? Promise.reject(parseFailure)
        : wait(
            () => feed(isHungry),
            (cause) => new TruncatedError(bytes, { cause }),
          ),

    /** A different timeout restarts the idle timer. */
    setIdleTimeout(ms: number): void {
      if (ms === idleTimeoutMs) return;
      idleTimeoutMs = ms;
      restartIdleTimer();
    },

    /** The normal ending. If the body has ended too, it is released by the time this resolves. */
    async finish(): Promise<void> {
      if (end() && reader) await Promise.race([drain().catch(ignore), afterMicrotasks()]);
    },
  };
}
