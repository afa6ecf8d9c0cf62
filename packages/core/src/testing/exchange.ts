import { isFields } from "../util/values.ts";
import { type Connection, createConnection } from "./connection.ts";
import { listPieces } from "./labels.ts";
import { createObjectTypes } from "./object-types.ts";
import { readOperation } from "./operation.ts";
import { createPayloadWriter, type PayloadWriter } from "./payloads.ts";
import { type HttpRequest, toMockRequest } from "./request.ts";
import { splitAnswer } from "./split.ts";
import type { MockOptions, MockRequest } from "./types.ts";

/** One request, with its answer ready to send. */
export interface Exchange {
  readonly connection: Connection;
  readonly writer: PayloadWriter;
}

/** A request that was answered at once, with an error. */
export interface Refusal {
  readonly connection: Connection;
  /** What the test got wrong. There is none if the client is only asked to send its query's text. */
  readonly error?: Error;
}

const MAX_LISTED_PROBLEMS = 5;

const UNKNOWN_HASH = {
  message: "PersistedQueryNotFound",
  extensions: { code: "PERSISTED_QUERY_NOT_FOUND" },
};

/** Reads a request and splits the answer to it. */
export async function openExchange(
  http: HttpRequest,
  answerTo: (request: MockRequest) => unknown,
  options: MockOptions,
): Promise<Exchange | Refusal> {
  function refuse(error: object): Connection {
    const connection = createConnection(http, false);
    connection.send({ errors: [error] });
    return connection;
  }

  try {
    const request = toMockRequest(await http.readParameters(), options.documents);
    if (!request) return { connection: refuse(UNKNOWN_HASH) };
    const writer = prepareAnswer(request, await answerTo(request), options);
    return { connection: createConnection(http, writer.pending().length > 0), writer };
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message.replace(/\.$/, "") : String(cause);
    const error = new Error(`mockIncremental cannot answer: ${reason}.`, { cause });
    return { connection: refuse({ message: error.message }), error };
  }
}

function prepareAnswer(request: MockRequest, data: unknown, options: MockOptions): PayloadWriter {
  if (!isFields(data)) throw new Error("the function given as `data` must return an object");
  const types = createObjectTypes(data, request.query, options.possibleTypes);
  const { initial, problems } = splitAnswer(data, readOperation(request), types);
  const writer = createPayloadWriter(initial);
  if (problems.length === 0) return writer;

  const listed = problems.slice(0, MAX_LISTED_PROBLEMS);
  if (listed.length < problems.length) listed.push(`and ${problems.length - listed.length} more`);
  throw new Error(`${listed.join("; ")}. Pending: ${listPieces(writer.pending())}`);
}
