import { isDeepStrictEqual } from "node:util";
import { catalogue, FIELD_TYPES, LEVELS } from "@tranche/log";
import { isObject, type Unchecked } from "./load.ts";

const KEY = /^[A-Za-z][\w-]*(\.[A-Za-z][\w-]*)*$/;
const KEY_RULE = "must be words of letters, digits, _ and -, joined by dots";

const BUILT_IN = new Map(
  catalogue.flatMap(({ events }) => Object.values(events)).map((event) => [event.key, event]),
);

/** Every problem of a catalogue, each after the key of what has it. */
export function findProblems(groups: readonly object[]): string[] {
  const problems: string[] = [];
  const seen = new Set<unknown>();
  const report = (where: string, found: Iterable<string>) =>
    problems.push(...Array.from(found, (problem) => `${where}: ${problem}`));

  for (const group of groups as Unchecked[]) {
    const groupKey = typeof group.key === "string" ? group.key : "(no key)";
    report(groupKey, checkGroup(group));
    for (const [name, event] of Object.entries(isObject(group.events) ? group.events : {})) {
      const key =
        isObject(event) && typeof event.key === "string" ? event.key : `${groupKey}.${name}`;
      report(key, seen.has(key) ? ["is declared twice"] : []);
      report(key, isObject(event) ? checkEvent(event, groupKey) : ["must be an object"]);
      seen.add(key);
    }
  }
  return problems;
}

function* checkGroup({ key, description, events, idleTimeoutMs = 0 }: Unchecked) {
  if (!isKey(key)) yield `the group's key ${KEY_RULE}`;
  if (!isText(description)) yield "the group has no description";
  if (!isObject(events) || Object.keys(events).length === 0) yield "the group has no events";
  if (!(typeof idleTimeoutMs === "number" && idleTimeoutMs >= 0)) {
    yield "idleTimeoutMs must be a number, 0 or more";
  }
}

function* checkEvent(event: Unchecked, groupKey: string): Generator<string, void, void> {
  const { key, level, message, description, fields } = event;
  if (!isKey(key)) yield `the key ${KEY_RULE}`;
  else if (!key.startsWith(`${groupKey}.`)) yield `the key must start with "${groupKey}."`;
  else if (BUILT_IN.has(key) && !isDeepStrictEqual(event, BUILT_IN.get(key))) {
    yield "the key is taken by one of Tranche's own events";
  }
  if (!isOneOf(LEVELS, level)) yield `the level must be one of ${LEVELS.join(", ")}`;
  if (!isText(message)) yield "has no message";
  if (!isText(description)) yield "has no description";
  if (!isObject(fields) || Array.isArray(fields)) return yield "fields must be an object";

  for (const [name, field] of Object.entries(fields)) {
    const {
      type,
      optional = false,
      description = "",
      ...rest
    } = isObject(field) ? field : ({} as Unchecked);
    if (!isOneOf(FIELD_TYPES, type)) yield `field ${name} needs a type: ${FIELD_TYPES.join(", ")}`;
    if (typeof optional !== "boolean") yield `field ${name}: optional must be true or false`;
    if (typeof description !== "string") yield `field ${name}: description must be a string`;
    for (const option of Object.keys(rest)) yield `field ${name} has the unknown option ${option}`;
  }
}

const isKey = (value: unknown): value is string => typeof value === "string" && KEY.test(value);
const isText = (value: unknown) => typeof value === "string" && value.trim() !== "";
const isOneOf = (allowed: readonly unknown[], value: unknown) => allowed.includes(value);
