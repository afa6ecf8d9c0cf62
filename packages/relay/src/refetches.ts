import type {
  LogEvent,
  OperationDescriptor,
  RequestDescriptor,
  SingularReaderSelector,
} from "relay-runtime";

interface Query {
  readonly identifier: () => string;
  /** Whether Relay has taken its first payload. */
  readonly isOnShow: () => boolean;
  /** Whether even its end would leave it unavailable, because of a failure, an invalidation or a page that was left. */
  readonly isSpoiled: () => boolean;
  readonly onRefetch: () => void;
}

/**
 * Relay answers a second request for a query from the response that is open, and does not call the
 * network. Without directives that response would be over, and the server would be asked again. So
 * this looks out for such requests.
 */
export function watchRefetches({ identifier, isOnShow, isSpoiled, onRefetch }: Query) {
  // Made on demand, since most operations hear of no request.
  let known: WeakSet<RequestDescriptor> | undefined;
  let checked: WeakSet<RequestDescriptor> | undefined;
  /** The first request is the one that the response is for, even if a preloaded query renders late. */
  let isFirst = true;

  function take(request: RequestDescriptor, needsNetwork: boolean): void {
    if (known?.has(request) || request.identifier !== identifier()) return;
    (known ??= new WeakSet()).add(request);
    if (!isFirst && isOnShow() && (needsNetwork || isSpoiled())) onRefetch();
    isFirst = false;
  }

  return {
    /** react-relay's query hooks log each request. */
    hear(this: void, event: LogEvent): void {
      if (event.name !== "queryresource.fetch") return;
      const { operation, fetchPolicy, shouldFetch } = event;
      // A hook keeps its request from one `fetchKey` to the next.
      known?.delete(operation.request);
      if (shouldFetch) take(operation.request, fetchPolicy !== "store-or-network");
    },

    /** `fetchQuery` checks the store only for `store-or-network`. */
    onCheck: ({ request }: OperationDescriptor): void =>
      void (checked ??= new WeakSet()).add(request),

    /** `fetchQuery` may log nothing, but it reads its own, forced, request at once. */
    onLookup(this: void, { owner, variables }: SingularReaderSelector): void {
      if (owner?.cacheConfig?.force && variables === owner.variables)
        take(owner, !checked?.has(owner));
    },
  };
}
