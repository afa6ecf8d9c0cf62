import Relay, { type HandleFieldPayload, type NormalizationLinkedField } from "relay-runtime";
import {
  type Delivery,
  isStream,
  type ItemsDelivery,
  type ObjectDelivery,
} from "../feed/delivery.ts";
import { type ErrorIndex, relativeTo } from "../feed/error-index.ts";
import { type Batch, connectionOf, createBatch, handlerKey, nameOf, type Part } from "./batch.ts";
import {
  type Normalized,
  type Placeholder,
  type Port,
  Records,
  type Refs,
  refsOf,
  type Target,
  toLink,
} from "./internals.ts";

type StreamPlaceholder = Extract<Placeholder, { kind: "stream" }>;

/** A placeholder that deliveries can fill. */
interface Slot {
  readonly placeholder: Placeholder;
  readonly typeName: string;
  /** One, and for a connection's edges also the lists that are built from them. */
  readonly parts: readonly Part[];
  /** A stream's items so far. */
  refs: Refs;
}

const keyOf = (label: string, path: Delivery["path"]) => `${label} ${path.join()}`;
const parentOf = (placeholder: Placeholder) =>
  placeholder.kind === "stream" ? placeholder.parentID : placeholder.selector.dataID;
const storageKeyOf = ({ node, variables }: StreamPlaceholder) =>
  Relay.getStorageKey(node.selections[0] as NormalizationLinkedField, variables);

/**
 * Turns one response's deliveries into records. It matches them with their places as Relay's
 * executor does, but takes a run of items at a time, and null items too.
 */
export function createPlaceholders(port: Port, errorIndex: ErrorIndex) {
  const slots = new Map<string, Slot>();
  const early = new Map<string, Delivery[]>();
  /** By record, the handlers that derive fields from it. */
  const handlers = new Map<string, Map<string, HandleFieldPayload>>();
  const handlersOf = (id: string) => handlers.get(id)?.values() ?? [];
  let batch: Batch;
  let isWhole = false;

  function placeObject({ data, path }: ObjectDelivery, target: Target, typeName: string): void {
    const errors = relativeTo(path, errorIndex.beneath(path));
    follow(port.normalize({ data, errors }, target, typeName, path));
  }

  function place(delivery: Delivery): void {
    const { label, path } = delivery;
    if (label === undefined) {
      return placeObject(delivery as ObjectDelivery, port.root, Relay.ROOT_TYPE);
    }

    const key = keyOf(label, isStream(delivery) ? path.slice(0, -1) : path);
    const slot = slots.get(key);
    if (!slot) return void early.set(key, [...(early.get(key) ?? []), delivery]);
    const { placeholder, parts, typeName } = slot;
    if ("errors" in delivery) {
      for (const part of parts) batch.failed.push({ part, errors: delivery.errors });
    } else if (placeholder.kind === "stream" && "items" in delivery) {
      placeItems(delivery, placeholder, slot);
      if (delivery.isLast) batch.finished.push(...parts);
    } else if (placeholder.kind === "defer" && "data" in delivery) {
      batch.runHandlers(handlersOf(placeholder.selector.dataID));
      placeObject(delivery, placeholder.selector, typeName);
      batch.finished.push(...parts);
    }
  }

  function placeItems(delivery: ItemsDelivery, placeholder: StreamPlaceholder, slot: Slot): void {
    const { parentID, node, variables, path } = placeholder;
    const storageKey = storageKeyOf(placeholder);

    // Relay passes over holes, so it gives the new items their true indices and visits no others.
    const list = overlay([], delivery.start, delivery.items);
    const errors = list.flatMap((_, index) => errorIndex.beneath([...delivery.path, index]));
    const response = { data: { [delivery.path.at(-1)!]: list }, errors: relativeTo(path, errors) };
    const target = { dataID: parentID, node, variables };
    const normalized = port.normalize(response, target, slot.typeName, path);

    // Relay has linked the new items alone.
    const record = normalized.source.get(parentID) as Record<string, unknown>;
    slot.refs = overlay([...slot.refs], delivery.start, refsOf(record[storageKey])!);
    record[storageKey] = toLink(slot.refs);
    batch.runHandlers(handlersOf(parentID));
    follow(normalized);
  }

  function partsOf(placeholder: Placeholder): Part[] {
    const dataID = parentOf(placeholder);
    if (placeholder.kind === "defer") {
      return [{ name: nameOf(dataID, placeholder.label), target: placeholder.selector }];
    }
    const storageKey = storageKeyOf(placeholder);
    const connections = [...handlersOf(dataID)]
      .filter((handler) => handler.dataID !== dataID)
      .flatMap((handler) => connectionOf(handler) ?? []);
    const built = storageKey === Relay.ConnectionInterface.get().EDGES ? connections : [];
    return [dataID, ...built].map((id) => ({
      name: nameOf(id, storageKey),
      dataID: id,
      storageKey,
      feedsConnection: id === dataID && built.length > 0,
      selection: built.length > 0 ? undefined : { ...placeholder, dataID },
    }));
  }

  /** Opens the placeholders that a delivery has brought, and fills those that can be already. */
  function follow(normalized: Normalized): void {
    const { source, fieldPayloads, incrementalPlaceholders } = normalized;
    const parents = fieldPayloads.length > 0 && new Set(incrementalPlaceholders.map(parentOf));
    for (const handler of fieldPayloads) {
      const { dataID, fieldKey } = handler;
      // A connection's handler is on the record above the one that has the edges.
      for (const id of [dataID, Relay.generateClientID(dataID, fieldKey)]) {
        if (!parents || !parents.has(id)) continue;
        handlers.set(id, (handlers.get(id) ?? new Map()).set(handlerKey(handler), handler));
      }
    }

    const keys = incrementalPlaceholders.map((placeholder) => {
      const record = source.get(parentOf(placeholder))!;
      const link = placeholder.kind === "stream" ? record[storageKeyOf(placeholder)] : undefined;
      // No item follows a list that is null.
      const parts = link === null ? [] : partsOf(placeholder);
      const key = keyOf(placeholder.label, placeholder.path);
      const typeName = Records.getType(record);
      slots.set(key, { placeholder, typeName, parts, refs: refsOf(link) ?? [] });
      batch.opened.push(...parts);
      return key;
    });
    batch.add(normalized);

    if (isWhole) for (const each of incrementalPlaceholders) if ("data" in each) place(each);
    for (const key of early.size > 0 ? keys : []) {
      const waiting = early.get(key);
      early.delete(key);
      waiting?.forEach(place);
    }
  }

  return {
    /** `hasAll`: the root has the fields of every fragment, and no delivery will bring them. */
    toBatch(deliveries: readonly Delivery[], hasAll: boolean): Batch {
      batch = createBatch();
      isWhole = hasAll;
      deliveries.forEach(place);
      if (isWhole) batch.finished = batch.opened;
      return batch;
    },
  };
}

function overlay<Item>(list: Item[], start: number, items: readonly Item[]): Item[] {
  items.forEach((item, offset) => (list[start + offset] = item));
  return list;
}
