import { createPlan, type MatchesType, type Plan } from "@tranche/core";
import type { LogEvent, RequestParameters, Variables } from "relay-runtime";
import { printOperation } from "./print-operation.ts";
import { findSharedLabels } from "./shared-labels.ts";

export type Documents = ReturnType<typeof createDocuments>;

/** Knows what operations select: from their text, or for persisted ones from Relay's log. */
export function createDocuments() {
  /** By persisted id. `undefined`: Relay is executing it, and will show it with its first payload. */
  const learned = new Map<string, string | undefined>();
  const listeners = new Set<() => void>();
  const queryOf = ({ id, text }: RequestParameters) => text ?? learned.get(id!);

  return {
    hear(event: LogEvent): void {
      if (event.name === "execute.start") {
        const { id, text } = event.params;
        if (id != null && text == null) learned.set(id, learned.get(id));
      } else if (event.name === "execute.next.start") {
        const { params, operation } = event.operation.request.node;
        if (params.id == null || params.text != null || learned.get(params.id)) return;
        learned.set(params.id, printOperation(operation, params.operationKind));
        // Relay is about to take a payload, which the listeners' own must not overtake.
        void Promise.resolve().then(() => listeners.forEach((listener) => listener()));
      }
    },

    plan(params: RequestParameters, variables: Variables): Plan | undefined {
      const query = queryOf(params);
      return query ? createPlan(query, { variables, matchesType: matchTypesIn(query) }) : undefined;
    },

    sharedLabels: (params: RequestParameters) => findSharedLabels(queryOf(params) ?? ""),

    /** Whether sending Relay a payload will reveal this operation's selections. */
    isExpected: ({ id }: RequestParameters): boolean => learned.has(id!),

    /** Calls `listener` after each newly learned operation. */
    subscribe(listener: () => void): () => void {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

/** Relay's compiler selects `__isX` under each condition on an abstract type, and under no other. */
function matchTypesIn(query: string): MatchesType {
  const markers = new Set(query.match(/\b__is\w+/g));
  return (type, object) => {
    const marker = `__is${type}`;
    if (markers.has(marker)) return object[marker] == null ? undefined : true;
    return object.__typename == null ? undefined : object.__typename === type;
  };
}
