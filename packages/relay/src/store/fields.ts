import Relay, { type NormalizationSelection, type Variables } from "relay-runtime";
import {
  getLocalVariables,
  type Port,
  refOf,
  refsOf,
  type Target,
  typeRecordID,
} from "./internals.ts";

/** A field of one record. */
export type Field = readonly [dataID: string, storageKey: string];

/**
 * The fields that a target selects, as deep as the store has records for them. A link to one record
 * is followed, and is not itself listed.
 */
export function fieldsOf(
  { dataID, node, variables }: Target,
  port: Port,
  { withDeferred = true, withConnections = false } = {},
): Field[] {
  const fields: Field[] = [];

  function visit(id: string, selections: readonly NormalizationSelection[], given: Variables) {
    const record = port.source.get(id);
    if (!record) return;
    for (const selection of selections) {
      switch (selection.kind) {
        case "ScalarField":
        case "LinkedField": {
          const key = Relay.getStorageKey(selection, given);
          const ref = refOf(record[key]);
          const refs = ref ? [ref] : refsOf(record[key]);
          if (selection.kind === "ScalarField" || !refs) fields.push([id, key]);
          else for (const each of refs) if (each) visit(each, selection.selections, given);
          // A list's members are data of their own.
          if (refs && !ref) fields.push([id, key]);
          break;
        }
        case "LinkedHandle":
        case "ScalarHandle": {
          const target = { dataID: id, node: { selections: [selection] }, variables: given };
          const { fieldPayloads } = port.normalize({ data: {}, errors: [] }, target, "", []);
          const { fieldKey, handleKey } = fieldPayloads[0]!;
          fields.push([id, handleKey]);
          // A connection has the edges of every page, and they are read as its first page is.
          const built = withConnections && refOf(record[handleKey]);
          if (!built) break;
          for (const page of selections) {
            if (page.kind === "LinkedField" && Relay.getStorageKey(page, given) === fieldKey)
              visit(built, page.selections, given);
          }
          break;
        }
        case "Condition":
          if (Boolean(given[selection.condition]) === selection.passingValue) {
            visit(id, selection.selections, given);
          }
          break;
        case "InlineFragment": {
          const { abstractKey, type } = selection;
          const typeName = record.__typename as string;
          const applies = abstractKey
            ? port.source.get(typeRecordID(typeName))?.[abstractKey] !== false
            : typeName === type || typeName === Relay.ROOT_TYPE;
          if (applies) visit(id, selection.selections, given);
          break;
        }
        case "FragmentSpread": {
          const { argumentDefinitions, selections: inner } = selection.fragment;
          visit(id, inner, getLocalVariables(given, argumentDefinitions, selection.args));
          break;
        }
        case "Defer":
          if (withDeferred) visit(id, selection.selections, given);
          break;
        case "Stream":
          visit(id, selection.selections, given);
          break;
        default:
      }
    }
  }

  visit(dataID, node.selections, variables);
  return fields;
}
