// Core asks a global hook about each response that it reads. If the hook knows the response, core
// does not pace its results, and reports how many bytes its consumers have been given.

type Acknowledge = (bytes: number) => void;

interface Hook {
  (response: Response): Acknowledge | undefined;
  /** By id. They are kept on the hook, which all loaded copies of this module then share. */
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

const HOOK = Symbol.for("tranche.mock");

export function installHook(): Hook {
  return ((globalThis as { [HOOK]?: Hook })[HOOK] ??= createHook());
}

export function createReceipt(): Receipt {
  const hook = installHook();
  const id = ++hook.count;
  const receipt = { mark: `mock=${id}`, bytes: undefined };
  hook.receipts.set(id, receipt);
  return receipt;
}

function createHook(): Hook {
  const receipts = new Map<number, Receipt>();

  function claim({ headers }: Response): Acknowledge | undefined {
    const id = Number(/\bmock=(\d+)/.exec(headers.get("content-type") ?? "")?.[1]);
    const receipt = receipts.get(id);
    if (!receipt) return undefined;
    receipts.delete(id);
    receipt.bytes = 0;
    return (bytes) => void (receipt.bytes = bytes);
  }

  return Object.assign(claim, { receipts, count: 0 });
}
