import type { OperationType } from "../events/transport-event.ts";
import type { MatchesType } from "../fragments/conditions.ts";
import { createTracker } from "../fragments/tracker.ts";
import type { Plan, Tracker } from "../store/tracking.ts";
import type { DocumentNode } from "./ast.ts";
import { compile } from "./compile.ts";
import type { ParsedDocument } from "./document.ts";

/** The options of `createPlan` and {@link planDocument}. */
export interface PlanOptions {
  variables?: Readonly<Record<string, unknown>> | null | undefined;
  operationName?: string | null | undefined;
  /** Decides type conditions, for a caller that knows the schema. */
  matchesType?: MatchesType | undefined;
}

interface PlanDocumentOptions extends PlanOptions {
  /**
   * Default true. False saves the work of following each fragment, for an adapter that has no use
   * for `fragments`, `ready`, fragment events or `retry`.
   */
  tracksFragments?: boolean | undefined;
}

const IDLE_TRACKER: Tracker = { note() {}, update() {}, end() {} };

/** `createPlan` for a document that is already parsed. It leaves the parser out of the bundle. */
export function planDocument(
  document: ParsedDocument,
  { variables, operationName, matchesType, tracksFragments = true }: PlanDocumentOptions = {},
): Plan | undefined {
  const { definitions } = document as DocumentNode;
  const [node, other] = definitions.filter(
    ({ kind, name }) =>
      kind === "OperationDefinition" && (!operationName || name?.value === operationName),
  );
  if (!node || other) return undefined;

  const operation = compile(node, definitions, variables);
  return {
    operationType: node.operation as OperationType,
    operationName: node.name?.value,
    isIncremental: operation.root.isIncremental ?? false,
    isDeferLabel: (label) =>
      operation.labels.get(label)?.some(({ kind }) => kind === "fragment") ?? false,
    isDeferredField: (key) => operation.deferredKeys.has(key),
    track: (...context) =>
      tracksFragments ? createTracker(operation, matchesType, ...context) : IDLE_TRACKER,
  };
}
