import { type ExecuteOptions, executeQuery, type Execution } from "@tranche/core";
import { askForRetry } from "./ask-for-retry.ts";
import { createLazyExecution } from "./lazy-execution.ts";
import { createLease, type Lease } from "./lease.ts";
import { isRelease, RELEASE, requests } from "./suspense.ts";

// A request is sent when its component commits. But if that component, or a child under the same
// Suspense boundary, suspends on the result, it cannot commit until the request is sent, and React
// keeps none of its state meanwhile. So the request is set aside, and React is asked to try again.
// It only does so for a render that it still wants. That attempt adopts the request, and sends it.

/** The options that decide who answers a request, and for whom. */
const ROUTE = ["fetch", "connect", "headers", "fetchOptions", "extensions"] as const;

/** One request of `useExecution`. */
export interface Request {
  readonly key: string;
  /** Keeps it alive while no component has committed with it. Sending it is a reminder too. */
  readonly lease: Lease;
  /** What the component gets. Asking it for a result sends the request at once. */
  readonly execution: Execution;
  /** Whether React has been asked to try again, so that the next render to meet it sends it. */
  isDue: boolean;
  /** Whether it is from a server's render, or from a hydration that has yet to commit. */
  isOnServer: boolean;
  /** Whether it was aborted for want of a component. */
  isReleased(): boolean;
  /** Whether these options may be from another attempt at the render that made it. */
  adopt(options: ExecuteOptions): boolean;
  /** A component has committed with it. Gives a function for when that component lets go. */
  retain(): () => void;
  /** The real execution. Until the request may be sent, this suspends. */
  open(): Execution;
  /** A render is about to suspend on `promise`. Gives the promise to suspend on instead. */
  hold(promise: Promise<unknown>): Promise<unknown>;
}

/** The requests that a render has suspended on, and that no component has committed with. */
const setAside = new Set<Request>();

export function findOrCreateRequest(key: string, options: ExecuteOptions, isServerRender: boolean) {
  const own = [...setAside].find(
    (other) => other.key === key && other.isDue && other.adopt(options),
  );
  return own ?? createRequest(key, options, isServerRender);
}

function createRequest(key: string, options: ExecuteOptions, isServerRender: boolean): Request {
  const lease = createLease(() => (awaited > 0 ? lease.renew() : release()));
  let sent: Execution | undefined;
  /** Until a component commits with it. */
  let needsLease = true;
  let owners = 0;
  /** The promises that were asked for directly, as for `use`. No reminder can reach those renders. */
  let awaited = 0;
  let stableOptions: (typeof ROUTE)[number][] | undefined;

  function send(): Execution {
    if (request.isOnServer) throw createServerError();
    if (!sent) lease.remind();
    request.isDue = true;
    return (sent ??= executeQuery(options));
  }

  function keep(): void {
    if (!needsLease) return;
    setAside.add(request);
    lease.renew();
  }

  function release(): void {
    setAside.delete(request);
    if (owners === 0) sent?.abort(RELEASE);
  }

  function demand<T>(call: (execution: Execution) => T): T {
    // No second attempt came first, so the next render to meet it may as well be a sibling's.
    stableOptions ??= ROUTE.filter((name) => typeof options[name] !== "function");
    const value = call(send());
    keep();
    if (value instanceof Promise) {
      const settle = () => awaited--;
      awaited++;
      value.then(settle, settle);
    }
    return value;
  }

  const request: Request = {
    key,
    lease,
    execution: createLazyExecution(() => sent, demand),
    isDue: false,
    isOnServer: isServerRender,
    isReleased: () => isRelease(sent?.getSnapshot().error),

    adopt(given) {
      const isSame = (name: (typeof ROUTE)[number]) =>
        valueOf(given[name]) === valueOf(options[name]);
      // An inline function differs in each attempt. The first two show which options do not.
      if (!(stableOptions ??= ROUTE.filter(isSame)).every(isSame)) return false;
      options = given;
      keep();
      return true;
    },

    retain() {
      needsLease = false;
      setAside.delete(request);
      lease.cancel();
      send();
      owners++;
      return () => {
        owners--;
        // StrictMode mounts again before this runs.
        void Promise.resolve().then(release);
      };
    },

    open() {
      if (request.isDue || request.isOnServer) return send();
      // An unasked attempt must not ask for another, or React would never stop wanting the render.
      const earlier = [...setAside].find((other) => other.key === key && !other.isDue);
      if (earlier) throw Promise.race([earlier.lease.reminder(), lease.reminder()]);
      keep();
      throw askForRetry(() => {
        request.isDue = true;
        keep();
      });
    },

    hold(promise) {
      keep();
      return needsLease ? Promise.race([promise, lease.reminder()]) : promise;
    },
  };
  requests.set(request.execution, request);
  return request;
}

/** What an option is compared by. JSON alone would make all instances of `Headers` equal. */
function valueOf(option: unknown): unknown {
  if (typeof option !== "object") return option;
  return JSON.stringify(option, (_key, value?: Headers) => (value?.forEach ? [...value] : value));
}

/** React renders the nearest boundary in the browser instead. The digest tells Next.js not to mind. */
function createServerError(): Error {
  const reason = "useExecution sends nothing on the server. Use handOver and takeOver there.";
  return Object.assign(new Error(reason), { reason, digest: "BAILOUT_TO_CLIENT_SIDE_RENDERING" });
}
