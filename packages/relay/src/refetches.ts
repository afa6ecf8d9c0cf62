import type { LogEvent, RequestDescriptor, SingularReaderSelector } from "relay-runtime";

/** What `fetchQuery` and react-relay's query hooks log. Relay's types lack the first. */
interface FetchEvent {
  readonly operation: { readonly request: RequestDescriptor };
  readonly fetchPolicy: string;
  readonly shouldFetch: boolean;
}

interface Query {
  readonly identifier: () => string;
  /** Whether Relay has taken its first payload. */
  readonly isOnShow: () => boolean;
  /** Whether even its end would leave it unavailable, because of a failure or an invalidation. */
  readonly isSpoiled: () => boolean;
  readonly onRefetch: () => void;
}

/**
 * Relay answers a second request for a query from the response that is open, and does not call the
 * network. Without directives that response would be over, and the server would be asked again. So
 * this looks out for such requests.
 */
export function watchRefetches({ identifier, isOnShow, isSpoiled, onRefetch }: Query) {
  const known = new WeakSet<RequestDescriptor>();
  /** The first request is the one that the response is for, even if a preloaded query renders late. */
  let isFirst = true;

  function take(request: RequestDescriptor, needsNetwork: boolean): void {
    if (known.has(request) || request.identifier !== identifier()) return;
    known.add(request);
    if (!isFirst && isOnShow() && (needsNetwork || isSpoiled())) onRefetch();
    isFirst = false;
  }

  return {
    hear(this: void, event: LogEvent): void {
      if (!["queryresource.fetch", "fetchquery.fetch"].includes(event.name)) return;
      const { operation, fetchPolicy, shouldFetch } = event as unknown as FetchEvent;
      // A hook keeps its request from one `fetchKey` to the next.
      known.delete(operation.request);
      if (shouldFetch) take(operation.request, fetchPolicy !== "store-or-network");
    },

    /** With `network-only`, `fetchQuery` logs nothing. But it reads its own, forced, request at once. */
    noteLookup(this: void, { owner, variables }: SingularReaderSelector): void {
      if (owner?.cacheConfig?.force && variables === owner.variables) take(owner, true);
    },
  };
}
