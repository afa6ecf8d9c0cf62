import { type Attempt, WRAP_ATTEMPT } from "../execution/reading.ts";

// The mock wraps each attempt that core makes. If the response is a mock's, the wrapper publishes
// each payload at once, and records how many bytes the consumers have been given.

interface Wrapper {
  (attempt: Attempt): Attempt;
  /** By id. They are kept on the wrapper, which all loaded copies of this module then share. */
  readonly receipts: Map<number, Receipt>;
  count: number;
}

/** How far core has got with one response. */
export interface Receipt {
  /** A Content-Type parameter that marks the response, even once MSW has copied it. */
  readonly mark: string;
  /** `undefined` until core takes the response, and `Infinity` once it has stopped reading. */
  bytes: number | undefined;
}

export function installWrapper(): Wrapper {
  return ((globalThis as { [WRAP_ATTEMPT]?: Wrapper })[WRAP_ATTEMPT] ??= createWrapper());
}

export function createReceipt(): Receipt {
  const wrapper = installWrapper();
  const id = ++wrapper.count;
  const receipt = { mark: `mock=${id}`, bytes: undefined };
  wrapper.receipts.set(id, receipt);
  return receipt;
}

function createWrapper(): Wrapper {
  const receipts = new Map<number, Receipt>();

  function claim(response: Response | undefined): Receipt | undefined {
    const id = Number(/\bmock=(\d+)/.exec(response?.headers?.get("content-type") ?? "")?.[1]);
    const receipt = receipts.get(id);
    receipts.delete(id);
    return receipt;
  }

  const wrap =
    (attempt: Attempt): Attempt =>
    (open, sink) => {
      let receipt: Receipt | undefined;

      function acknowledge(bytes: number): void {
        if (receipt) receipt.bytes = Math.max(receipt.bytes ?? 0, bytes);
      }

      attempt(
        async (context) => {
          const source = await open(context);
          receipt = claim(source.response);
          if (!receipt) return source;
          // Core asks for more only when it has dealt with all that it was given.
          return { ...source, read: () => (acknowledge(context.driver.bytes()), source.read()) };
        },
        {
          ...sink,
          backpressure: () => (receipt ? undefined : sink.backpressure()),
          update(change) {
            sink.update(change);
            if (receipt) sink.flush();
          },
          complete(last) {
            sink.complete(last);
            acknowledge(Infinity);
          },
          fail(error) {
            sink.fail(error);
            acknowledge(Infinity);
          },
        },
      );
    };

  return Object.assign(wrap, { receipts, count: 0 });
}
