import { prepareRequest, type RequestOptions } from "../http/request.ts";
import { createUpload } from "../http/upload.ts";
import { createPlan } from "../plan/create-plan.ts";
import { describeDocument, type QueryDocument } from "../plan/document.ts";
import type { PlanOptions } from "../plan/plan.ts";
import type { UnknownData } from "../result/result.ts";
import { createAttempts } from "../retry/attempts.ts";
import { createExecution } from "./execution.ts";
import { counting } from "./mutation-count.ts";
import { type Operation, readOperation } from "./operation.ts";
import type {
  Connect,
  ConnectionOptions,
  ConnectRequest,
  Execution,
  OperationOptions,
  ReadOptions,
  ReplaceOptions,
} from "./types.ts";

type Variables = Record<string, unknown>;

interface SharedOptions<TData, TVariables>
  extends
    Omit<RequestOptions, "url">,
    ReadOptions,
    ConnectionOptions,
    ReplaceOptions<NoInfer<TData>>,
    Pick<PlanOptions, "matchesType"> {
  /** With `documentId`, it is not sent, and only serves for types and fragment states. */
  query?: QueryDocument<TData, TVariables>;
  /** The id of a persisted document. */
  documentId?: string;
  operationName?: string;
  extensions?: Readonly<Record<string, unknown>>;
  /** Whether the operation is a subscription. Only needed when there is no `query` to tell. */
  subscription?: boolean;
}

type VariablesOption<TVariables> =
  Record<never, never> extends TVariables
    ? { variables?: NoInfer<TVariables> }
    : { variables: NoInfer<TVariables> };

/** The options of {@link executeQuery}. `variables` is required if the document requires any. */
export type ExecuteOptions<TData = UnknownData, TVariables = Variables> = SharedOptions<
  TData,
  TVariables
> &
  VariablesOption<TVariables> & { url: string | URL };

/** The options of {@link executeQuery} when `connect` takes every operation, so no `url` is needed. */
export type ConnectedExecuteOptions<TData = UnknownData, TVariables = Variables> = SharedOptions<
  TData,
  TVariables
> &
  VariablesOption<TVariables> & { url?: string | URL | undefined; connect: Connect };

/** Sends a query, mutation or subscription at once, and reads its results as they arrive. */
export function executeQuery<TData = UnknownData, TVariables = Variables>(
  options: ExecuteOptions<TData, TVariables> | ConnectedExecuteOptions<TData, TVariables>,
): Execution<TData> {
  const { query, documentId, operationName, extensions } = options;
  const variables = options.variables as Variables | undefined;
  if (query == null && documentId == null) {
    throw new TypeError("executeQuery needs a `query` or a `documentId`.");
  }
  if (options.url == null && !options.connect) {
    throw new TypeError("executeQuery needs a `url` or `connect`.");
  }

  const document = documentId == null ? describeDocument(query!) : { documentId };
  const plan = query == null ? undefined : createPlan(query, options as PlanOptions);
  const given = { ...document, operationName, variables, extensions };
  // The caller may change its objects before a retry sends them again.
  const body = options.retry ? copyPlain(given) : given;
  // A mutation stays one whatever the caller says, or it could be retried or go by GET.
  const isSubscription = options.subscription && plan?.operationType !== "mutation";
  const operationType = isSubscription ? "subscription" : plan?.operationType;

  const upload = variables && createUpload(body);
  // A socket cannot carry a file. With no `url` to turn to, `connect` may be an executor, which can.
  const connect = upload && options.url != null ? undefined : options.connect;

  const operation: Operation = {
    operationType,
    request: () => (upload ? refuseJson(body) : body) as ConnectRequest,
    http: () => prepareRequest(options, upload ?? body, operationType),
  };
  const all = { ...options, plan, connect } as OperationOptions;
  if (operationType === "mutation") all.onPayload = counting(all.onPayload);
  return createExecution(readOperation(operation, all, createAttempts));
}

/** Makes a socket client fail on variables with a file, which it would otherwise send as `{}`. */
function refuseJson(request: { variables: Variables | undefined }): object {
  function toJSON(): never {
    throw new TypeError("A file goes by HTTP, and needs a `url`.");
  }
  return { ...request, variables: { __proto__: { toJSON }, ...request.variables } };
}

/** Copies lists and plain objects, and leaves such things as files and dates as they are. */
function copyPlain<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copyPlain) as T;
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, copyPlain(item)]),
  ) as T;
}
