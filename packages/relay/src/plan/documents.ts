import { createPlan, type MatchesType, type Plan } from "@tranche/core";
import type { LogEvent, RequestParameters, Variables } from "relay-runtime";
import { isPlainText } from "./directives.ts";
import { printOperation } from "./print-operation.ts";

export type Documents = ReturnType<typeof createDocuments>;

/** The time until Relay takes an operation's first payload. */
export interface Wait {
  isOver: boolean;
}

/** Finds each `__isX`. Strings and comments match too, so that nothing inside them does. */
const TYPE_MARKERS = /"""(?:\\"""|[^])*?"""|"(?:\\.|[^"\\])*"|#.*|\b__is\w+/g;

/** Knows what operations select: from their text, or for persisted ones from Relay's log. */
export function createDocuments() {
  /** By persisted id. `null`: Relay is executing it, and will show it with its first payload. */
  const learned = new Map<string | null, string | null>();
  /** The operations that Relay has begun to execute, and has not taken a payload of since. */
  const waits = new WeakMap<RequestParameters, Wait>();
  /** Without directives, one plan serves all variables and has no fragments to follow. */
  const plainPlans = new WeakMap<RequestParameters, Plan | undefined>();
  const listeners = new Set<() => void>();

  return {
    hear(event: LogEvent): void {
      if (event.name === "execute.start") {
        const { id, text } = event.params;
        if (!waits.has(event.params)) waits.set(event.params, { isOver: false });
        if (id != null && text == null && !learned.has(id)) learned.set(id, null);
      } else if (event.name === "execute.next.start") {
        const { params, operation } = event.operation.request.node;
        const isNew = params.id != null && params.text == null && !learned.get(params.id);
        if (isNew) learned.set(params.id, printOperation(operation, params.operationKind));
        const wait = waits.get(params);
        if (wait) wait.isOver = true;
        if (waits.delete(params) || isNew) for (const listener of listeners) listener();
      }
    },

    plan(params: RequestParameters, variables: Variables): Plan | undefined {
      const query = params.text ?? learned.get(params.id);
      if (!query || plainPlans.has(params)) return plainPlans.get(params);
      const tracksFragments = !isPlainText(query);
      const options = { variables, tracksFragments, matchesType: matchTypesIn(query) };
      const plan = createPlan(query, options);
      if (!tracksFragments) plainPlans.set(params, plan);
      return plan;
    },

    /** Whether sending Relay a payload will reveal this operation's selections. */
    isExpected: ({ id }: RequestParameters): boolean => learned.get(id) === null,

    /** A later execution of the same operation, as with other variables, gets a wait of its own. */
    waitOf: (params: RequestParameters): Wait => waits.get(params) ?? { isOver: true },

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
