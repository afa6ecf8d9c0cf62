// A query's fields, under the names by which Graphcache stores them. With these, two results can be
// compared field by field, whichever queries they answer.

import { valueFromASTUntyped } from "@0no-co/graphql.web";
import { type Operation, stringifyVariables } from "@urql/core";
import { definitionOf } from "../operation.ts";
import { idOf } from "../compare.ts";
import { type Fields, isContainer } from "../values.ts";
import { defersWithin, isList } from "./documents.ts";
import { directiveOf, fragmentOf, type Selection, variablesOf } from "../selection.ts";

export interface Field {
  /** The field's name and arguments. */
  readonly name: string;
  /** The same without the arguments that choose a page, if it has any arguments. */
  readonly pagedName: string | undefined;
  /** Whether its arguments ask for a page other than the first. */
  readonly isLaterPage: boolean;
  /** Absent for a scalar. */
  readonly shape: Shape | undefined;
  isDeferred: boolean;
  isStreamed: boolean;
  /** Whether it is unfinished until its stream ends: the list itself, or else its connection. */
  isGrowing: boolean;
  /** Whether Graphcache would miss it, or a field beneath it, for what a pending fragment adds to it. */
  isOverlapped: boolean;
  /** Whether anything beneath it is deferred. */
  hasDeferred: boolean;
  /** Whether it or a field beneath it may be an unfinished list. */
  leadsToList: boolean;
}

/** The fields of one object, by response key. Type conditions are left to the data. */
export type Shape = Map<string, Field>;

const SIZE = /^(first|last|limit|take|size|count|pageSize|perPage)$/;
const PAGE_ARGUMENT = /^(after|before|cursor)$/;

export function shapeOf(operation: Operation): Shape {
  const variables = variablesOf(operation);

  function createField(node: Selection): Field {
    const given = (node.arguments ?? [])
      .map(({ name, value }) => [name.value, valueFromASTUntyped(value, variables)] as const)
      .filter(([, value]) => value != null);
    const print = (entries: typeof given) =>
      node.name!.value + stringifyVariables(Object.fromEntries(entries));
    const others = given.filter(
      ([name, value]) => typeof value !== "number" && !PAGE_ARGUMENT.test(name),
    );
    return {
      name: print(given),
      pagedName: given.length > 0 ? print(others) : undefined,
      isLaterPage: given.some((each) => each[1] && !others.includes(each) && !SIZE.test(each[0])),
      shape: node.selectionSet && new Map(),
      isDeferred: true,
      isStreamed: false,
      isGrowing: false,
      isOverlapped: false,
      hasDeferred: false,
      leadsToList: false,
    };
  }

  function collect(parent: Selection | undefined, shape: Shape, isDeferred: boolean): void {
    for (const node of parent?.selectionSet?.selections ?? []) {
      const defers = isDeferred || directiveOf(node, "defer", variables) !== undefined;
      if (node.kind !== "Field") {
        collect(fragmentOf(node, operation.query), shape, defers);
        continue;
      }
      const key = (node.alias ?? node.name!).value;
      const field = shape.get(key) ?? createField(node);
      field.isOverlapped ||=
        field.shape !== undefined && shape.has(key) && (defers || field.isDeferred);
      shape.set(key, field);
      field.isDeferred &&= defers;
      field.isStreamed ||= directiveOf(node, "stream", variables) !== undefined;
      field.isGrowing = field.isStreamed;
      field.hasDeferred ||= defersWithin(node, operation.query);
      field.leadsToList ||= isList(node, operation.query);
      if (field.shape) collect(node, field.shape, defers);
      for (const child of field.shape?.values() ?? []) {
        field.isOverlapped ||= child.isOverlapped;
        field.leadsToList ||= child.leadsToList;
        if (child.isStreamed && field.pagedName && /^(edges|nodes){/.test(child.name)) {
          field.isGrowing = true;
          child.isGrowing = false;
        }
      }
    }
  }

  const shape: Shape = new Map();
  collect(definitionOf(operation) as Selection | undefined, shape, false);
  return shape;
}

/** Names one field of one object: the entity, or else the way from the nearest one, and the field. */
export type Slot = string;

/** Names an object, given the name of the place where it stands. */
export function ownerOf(object: Fields, place: string): string {
  const id = object.id ?? object._id;
  return id == null ? place : `${object.__typename as string}:${id as string}`;
}

/**
 * Gives each field of `data` to `edit`, from the root down, and returns the data with what that
 * returns. Untouched subtrees are kept. With `onlyLists` it takes only the ways to lists that may be unfinished.
 */
export function mapSlots(
  data: unknown,
  shape: Shape,
  edit: (value: unknown, slot: Slot, field: Field) => unknown,
  onlyLists = false,
  place = "",
): unknown {
  if (!isContainer(data)) return data;
  if (Array.isArray(data)) {
    // An edge goes by its node, so that an item added before it does not read as a change to it.
    const items = data.map((item, at) =>
      mapSlots(item, shape, edit, onlyLists, `${place} ${idOf(item) ?? at}`),
    );
    return items.some((item, at) => item !== data[at]) ? items : data;
  }

  const owner = ownerOf(data, place);
  let copy = data;
  for (const [key, field] of shape) {
    if (onlyLists && !field.leadsToList) continue;
    const slot = `${owner} ${field.name}`;
    let value = edit(data[key], slot, field);
    if (field.shape && (!onlyLists || [...field.shape.values()].some((f) => f.leadsToList))) {
      value = mapSlots(value, field.shape, edit, onlyLists, slot);
    }
    if (value === data[key]) continue;
    if (copy === data) copy = { ...data };
    copy[key] = value;
  }
  return copy;
}

/** What the cache stores for a field, as a string: a scalar, or which objects it points to. */
export function signatureOf(value: unknown, field: Field): string | undefined {
  const ids = (of: unknown): unknown => (Array.isArray(of) ? of.map(ids) : of && (idOf(of) ?? 1));
  return JSON.stringify(field.shape ? ids(value) : value);
}
