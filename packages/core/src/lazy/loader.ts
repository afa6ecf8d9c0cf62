import type { SentRequest } from "./send-ahead.ts";

/** Loads an adapter's engine once, and again if that failed. Made by {@link createLoader}. */
export interface Loader<TEngine> {
  /** Starts to load, if nothing has. Its rejection does not count as unhandled. */
  preload: () => Promise<void>;
  /**
   * Starts an operation: at once if the engine is there, and otherwise when it has loaded. `start`
   * returns what stops the operation. `fail` hears that the engine could not load, or what `start`
   * threw. Returns a function that stops the operation, or keeps it from starting. `sent` is aborted
   * if the operation fails or stops before the engine has taken it over.
   */
  run: (
    start: (engine: TEngine) => (() => void) | void,
    fail: (error: unknown) => void,
    sent?: SentRequest,
  ) => () => void;
  /** The engine, if it has loaded. */
  peek: () => TEngine | undefined;
}

/** For an adapter's lazy entry point: `createLoader(() => import("./engine.ts"))`. */
export function createLoader<TEngine>(importEngine: () => Promise<TEngine>): Loader<TEngine> {
  let engine: TEngine | undefined;
  let loading: Promise<void> | undefined;

  function preload(): Promise<void> {
    loading ??= new Promise<TEngine>((resolve) => resolve(importEngine())).then(
      (loaded) => void (engine = loaded),
      (cause: unknown) => {
        loading = undefined;
        const message = `Tranche's engine could not be loaded: ${String(cause)}`;
        throw new Error(message, { cause });
      },
    );
    loading.catch(() => {});
    return loading;
  }

  return {
    preload,
    peek: () => engine,

    run(start, fail, sent) {
      let stop: (() => void) | void;
      let isStopped = false;

      function giveUp(error: unknown): void {
        sent?.abort();
        if (!isStopped) fail(error);
      }

      function begin(): void {
        if (isStopped) return;
        try {
          stop = start(engine!);
        } catch (error) {
          giveUp(error);
        }
        // A result that `start` gave at once may have led to a stop, before there was one to call.
        if (isStopped) stop?.();
      }

      if (engine) begin();
      else void preload().then(begin, giveUp);

      return () => {
        isStopped = true;
        stop?.();
        sent?.abort();
      };
    },
  };
}
