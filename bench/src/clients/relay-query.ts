import type { ConcreteRequest } from "relay-runtime";
import { deferLabel, itemsQuery, LABEL, type Shape } from "./items.ts";

const compiled = new Map<string, ConcreteRequest>();

/** The query in the form that relay-compiler gives it. */
export function compileQuery(shape: Shape): ConcreteRequest {
  const text = itemsQuery(shape);
  const field = (name: string) => ({ name, alias: null, args: null, storageKey: null });
  const scalar = (name: string) => ({ ...field(name), kind: "ScalarField" });

  /** A reader has a reference to a deferred fragment where the normalizer has its field. */
  function root(inFragment: (name: string) => object) {
    const selections = ["__typename", "id", "name", "price"].map((name) =>
      shape.deferred.some((deferred) => deferred === name)
        ? { kind: "Defer", if: null, label: deferLabel(name), selections: [inFragment(name)] }
        : scalar(name),
    );
    const items = {
      ...field("items"),
      kind: "LinkedField",
      concreteType: "Item",
      plural: true,
      selections,
    };
    const stream = { kind: "Stream", if: null, label: LABEL, selections: [items] };
    return {
      name: "Items",
      argumentDefinitions: [],
      selections: [shape.isStreamed ? stream : items],
    };
  }

  if (!compiled.has(text)) {
    const reader = root((name) => ({ kind: "FragmentSpread", name: `Item_${name}`, args: null }));
    compiled.set(text, {
      kind: "Request",
      fragment: { ...reader, kind: "Fragment", type: "Query", metadata: null, abstractKey: null },
      operation: { ...root(scalar), kind: "Operation" },
      params: {
        name: "Items",
        operationKind: "query",
        id: null,
        cacheID: text,
        text,
        metadata: {},
      },
    } as ConcreteRequest);
  }
  return compiled.get(text)!;
}
