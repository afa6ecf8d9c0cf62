import type { Plan } from "../store/tracking.ts";
import { parseDocument, type QueryDocument } from "./document.ts";
import { planDocument, type PlanOptions } from "./plan.ts";

/**
 * Works out from a query's selections what its fragments and streams consist of. Gives `undefined`
 * if the query does not parse or does not name one operation, which is for the server to report,
 * and for a persisted document that holds only its id.
 */
export function createPlan(query: QueryDocument, options?: PlanOptions): Plan | undefined {
  const document = parseDocument(query);
  return document && planDocument(document, options);
}
