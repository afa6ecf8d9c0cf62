import type {
  DocumentNode,
  FragmentDefinitionNode,
  OperationDefinitionNode,
} from "@0no-co/graphql.web";
import type { Plan } from "../store/tracking.ts";
import { childOf } from "../values.ts";
import { compile } from "./compile.ts";
import type { MatchesType } from "../fragments/conditions.ts";
import type { ParsedDocument } from "./document.ts";
import { createTracker } from "../fragments/tracker.ts";

/** The options of {@link createPlan}. */
export interface PlanOptions {
  variables?: Readonly<Record<string, unknown>> | null | undefined;
  operationName?: string | null | undefined;
  /** Decides type conditions, for a caller that knows the schema. */
  matchesType?: MatchesType | undefined;
}

interface Compiled extends ReturnType<typeof compile> {
  /** The variables that its directives read. It holds for any request that agrees on these. */
  readonly assumed: ReadonlyMap<string, unknown>;
}

const MAX_CACHED_VARIANTS = 16;
const cache = new WeakMap<OperationDefinitionNode, Compiled[]>();

/** `createPlan` for a document that is already parsed. It leaves the parser out of the bundle. */
export function planDocument(parsed: ParsedDocument, options: PlanOptions = {}): Plan | undefined {
  const document = parsed as DocumentNode;
  const operation = findOperation(document, options.operationName);
  if (!operation) return undefined;

  const { scope, labels, deferLabels } = compileCached(document, operation, options.variables);
  return {
    operationType: operation.operation,
    operationName: operation.name?.value,
    isIncremental: scope.isIncremental,
    isDeferLabel: (label) => deferLabels.has(label),
    track: (tree, log, emit) => createTracker(scope, labels, tree, options.matchesType, log, emit),
  };
}

function findOperation({ definitions }: DocumentNode, name: string | null | undefined) {
  const operations = definitions.filter(
    (node): node is OperationDefinitionNode =>
      node.kind === "OperationDefinition" && (!name || node.name?.value === name),
  );
  return operations.length === 1 ? operations[0] : undefined;
}

function compileCached(
  document: DocumentNode,
  operation: OperationDefinitionNode,
  variables: PlanOptions["variables"],
): Compiled {
  function valueOf(name: string): unknown {
    const fallback = operation.variableDefinitions?.find(
      ({ variable }) => variable.name.value === name,
    )?.defaultValue;
    return childOf(variables, name) ?? childOf(fallback, "value");
  }

  const variants = cache.get(operation) ?? [];
  const known = variants.find(({ assumed }) =>
    [...assumed].every(([name, value]) => valueOf(name) === value),
  );
  if (known) return known;

  const fragments = new Map<string, FragmentDefinitionNode>();
  for (const node of document.definitions) {
    if (node.kind === "FragmentDefinition") fragments.set(node.name.value, node);
  }
  const assumed = new Map<string, unknown>();
  const readVariable = (name: string) => assumed.set(name, valueOf(name)).get(name);
  const compiled = { ...compile(operation.selectionSet, fragments, readVariable), assumed };
  cache.set(operation, [compiled, ...variants].slice(0, MAX_CACHED_VARIANTS));
  return compiled;
}
