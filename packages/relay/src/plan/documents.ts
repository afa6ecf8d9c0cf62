import { createPlan, type MatchesType, type Plan } from "@tranche/core";
import type { LogEvent, RequestParameters, Variables } from "relay-runtime";
import { printOperation } from "./print-operation.ts";

export type Documents = ReturnType<typeof createDocuments>;

/** Finds each `__isX`. Strings and comments match too, so that nothing inside them does. */
const TYPE_MARKERS = /"""(?:\\"""|[^])*?"""|"(?:\\.|[^"\\])*"|#.*|\b__is\w+/g;

/** Knows what operations select: from their text, or for persisted ones from Relay's log. */
export function createDocuments() {
  /** By persisted id. `null`: Relay is executing it, and will show it with its first payload. */
  const learned = new Map<string | null, string | null>();
  /** The operations that Relay is executing, and has not taken a payload of yet. */
  const awaited = new WeakSet<RequestParameters>();
  const listeners = new Set<() => void>();

  return {
    hear(event: LogEvent): void {
      if (event.name === "execute.start") {
        const { id, text } = event.params;
        awaited.add(event.params);
        if (id != null && text == null && !learned.has(id)) learned.set(id, null);
      } else if (event.name === "execute.next.start") {
        const { params, operation } = event.operation.request.node;
        const isNew = params.id != null && params.text == null && !learned.get(params.id);
        if (isNew) learned.set(params.id, printOperation(operation, params.operationKind));
        if (awaited.delete(params) || isNew) for (const listener of listeners) listener();
      }
    },

    plan({ id, text }: RequestParameters, variables: Variables): Plan | undefined {
      const query = text ?? learned.get(id);
      return query ? createPlan(query, { variables, matchesType: matchTypesIn(query) }) : undefined;
    },

    /** Whether sending Relay a payload will reveal this operation's selections. */
    isExpected: ({ id }: RequestParameters): boolean => learned.get(id) === null,

    isAwaited: (params: RequestParameters): boolean => awaited.has(params),

    /** Calls `listener` just before Relay takes the first payload of any operation. */
    subscribe(listener: () => void): () => void {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

/** Relay's compiler selects `__isX` under each condition on an abstract type, and under no other. */
function matchTypesIn(query: string): MatchesType {
  let markers: Set<string> | undefined;
  return (type, object) => {
    const marker = `__is${type}`;
    markers ??= new Set(query.match(TYPE_MARKERS));
    if (markers.has(marker)) return object[marker] == null ? undefined : true;
    return object.__typename == null ? undefined : object.__typename === type;
  };
}
