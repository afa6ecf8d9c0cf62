import Relay, { type HandleFieldPayload, type NormalizationLinkedField } from "relay-runtime";
import type { Delivery, ItemsDelivery, ObjectDelivery } from "../feed/delivery.ts";
import { type ErrorIndex, relativeTo } from "../feed/error-index.ts";
import { type Batch, handlerKey, type Ids } from "./batch.ts";
import {
  type Normalized,
  type Normalizer,
  type Placeholder,
  Records,
  type Target,
} from "./internals.ts";

type StreamPlaceholder = Extract<Placeholder, { kind: "stream" }>;

/** A record that later payloads add to. */
interface Parent {
  readonly typeName: string;
  /** Its streamed lists as this operation left them, by storage key. */
  readonly lists: Map<string, Ids>;
  /** The handlers that derive fields from it, by `handlerKey`. */
  readonly handlers: Map<string, HandleFieldPayload>;
}

const keyOf = (label: string, path: Delivery["path"]) => `${label} ${path.join()}`;
const storageKeyOf = ({ node, variables }: StreamPlaceholder) =>
  Relay.getStorageKey(node.selections[0] as NormalizationLinkedField, variables);

/** Matches deliveries with their places as Relay's executor does, but a run of items at a time. */
export function createPlaceholders(normalizer: Normalizer, errorIndex: ErrorIndex) {
  const open = new Map<string, Placeholder>();
  const early = new Map<string, Delivery[]>();
  const parents = new Map<string, Parent>();

  function placeObject(delivery: ObjectDelivery, target: Target, typeName: string, batch: Batch) {
    const { data, path } = delivery;
    const errors = relativeTo(path, errorIndex.beneath(path));
    follow(normalizer.normalize({ data, errors }, target, typeName, path), batch);
  }

  function place(delivery: Delivery, batch: Batch): void {
    const { label, path } = delivery;
    const isItems = "items" in delivery;
    if (label === undefined && !isItems) {
      return placeObject(delivery, normalizer.root, Relay.ROOT_TYPE, batch);
    }

    const key = keyOf(label!, isItems ? path.slice(0, -1) : path);
    const placeholder = open.get(key);
    if (!placeholder) early.set(key, [...(early.get(key) ?? []), delivery]);
    else if (placeholder.kind === "stream" && isItems) placeItems(delivery, placeholder, batch);
    else if (placeholder.kind === "defer" && !isItems) {
      const { typeName, handlers } = parents.get(placeholder.selector.dataID)!;
      batch.runHandlers(handlers.values());
      placeObject(delivery, placeholder.selector, typeName, batch);
    }
  }

  function placeItems(delivery: ItemsDelivery, placeholder: StreamPlaceholder, batch: Batch): void {
    const { parentID, node, variables, path } = placeholder;
    const { typeName, lists, handlers } = parents.get(parentID)!;
    const responseKey = delivery.path.at(-1)!;
    const storageKey = storageKeyOf(placeholder);

    // Relay passes over holes, so it gives the new items their true indices and visits no others.
    const list = overlay([], delivery.start, delivery.items);
    const errors = list.flatMap((_, index) => errorIndex.beneath([...delivery.path, index]));
    const response = { data: { [responseKey]: list }, errors: relativeTo(path, errors) };
    const target = { dataID: parentID, node, variables };
    const normalized = normalizer.normalize(response, target, typeName, path);

    // The link to the new items alone must not reach the store.
    const record = normalized.source.get(parentID)!;
    const added = Records.getLinkedRecordIDs(record, storageKey)!;
    delete record[storageKey];

    const before = lists.get(storageKey)!;
    const after = overlay([...before], delivery.start, added);
    lists.set(storageKey, after);
    batch.changeList({ parentID, storageKey, before, after });
    batch.runHandlers(handlers.values());
    follow(normalized, batch);
  }

  /** Opens a placeholder, and returns the id of the record that it will add to. */
  function openOne(placeholder: Placeholder, { source }: Normalized): string {
    const id = placeholder.kind === "stream" ? placeholder.parentID : placeholder.selector.dataID;
    const record = source.get(id)!;
    const parent = parents.get(id) ?? {
      typeName: Records.getType(record),
      lists: new Map(),
      handlers: new Map(),
    };
    parents.set(id, parent);
    open.set(keyOf(placeholder.label, placeholder.path), placeholder);
    if (placeholder.kind === "stream") {
      const storageKey = storageKeyOf(placeholder);
      parent.lists.set(storageKey, Records.getLinkedRecordIDs(record, storageKey) ?? []);
    }
    return id;
  }

  /** Opens the placeholders that a delivery has brought, and fills those that can be already. */
  function follow(normalized: Normalized, batch: Batch): void {
    const { fieldPayloads, incrementalPlaceholders } = normalized;
    const opened = new Set(incrementalPlaceholders.map((each) => openOne(each, normalized)));
    for (const handler of fieldPayloads) {
      const { dataID, fieldKey } = handler;
      // A connection's handler is on the record above the one that has the edges.
      for (const id of [dataID, Relay.generateClientID(dataID, fieldKey)]) {
        if (opened.has(id)) parents.get(id)!.handlers.set(handlerKey(handler), handler);
      }
    }
    batch.add(normalized);

    if (early.size === 0) return;
    for (const { label, path } of incrementalPlaceholders) {
      const key = keyOf(label, path);
      const waiting = early.get(key) ?? [];
      early.delete(key);
      for (const delivery of waiting) place(delivery, batch);
    }
  }

  return { place };
}

function overlay<Item>(list: Item[], start: number, items: readonly Item[]): Item[] {
  items.forEach((item, offset) => (list[start + offset] = item));
  return list;
}
