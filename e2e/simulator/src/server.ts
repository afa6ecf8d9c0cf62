// Real executors behind a `fetch`. A response sends its first payload at once, and waits at a gate
// for each of the rest.

import { execute as executeAsYoga } from "@graphql-tools/executor";
import {
  buildSchema,
  type DocumentNode,
  type ExecutionArgs,
  experimentalExecuteIncrementally,
  parse,
} from "graphql";
import { SCHEMA } from "./documents.ts";
import type { Model } from "./model.ts";
import { createRoot, findDeferredFields, type Gate } from "./resolvers.ts";
import type { Dialect, Setup } from "./types.ts";

interface Payload {
  incremental?: { path: (string | number)[]; items?: unknown[] }[];
  hasNext?: boolean;
}

type Outcome = object | { initialResult: Payload; subsequentResults: AsyncIterable<Payload> };

export interface OpenResponse {
  gates: Gate[];
  cut(): void;
}

export type Server = ReturnType<typeof createServer>;

const schema = buildSchema(SCHEMA);
const documents = new Map<string, { document: DocumentNode; deferredFields: Set<unknown> }>();
const encoder = new TextEncoder();

function read(query: string) {
  if (!documents.has(query)) {
    const document = parse(query);
    documents.set(query, { document, deferredFields: findDeferredFields(document) });
  }
  return documents.get(query)!;
}

/** A 2022 payload as the flat ones that say the same. */
function flatten(payload: Payload): object[] {
  const patches = (payload.incremental ?? []).flatMap(
    ({ items, path, ...rest }): object[] =>
      items?.map((data, at) => ({
        ...rest,
        data,
        path: [...path.slice(0, -1), (path.at(-1) as number) + at],
      })) ?? [{ ...rest, path }],
  );
  if (patches.length === 0) return [payload];
  return patches.map((patch, at) => ({
    ...patch,
    hasNext: payload.hasNext || at < patches.length - 1,
  }));
}

export function createServer(model: Model, dialect: Dialect) {
  const execute = (dialect === "id" ? experimentalExecuteIncrementally : executeAsYoga) as (
    args: ExecutionArgs,
  ) => Outcome | Promise<Outcome>;
  const sockets = new Set<{ query: string; onEvent: (result: object) => void }>();
  const open = new Set<OpenResponse>();
  const counts = { queries: 0, mutations: 0, activity: 0 };
  /** The text of every payload. */
  const sent: string[] = [];
  let verdict: Promise<boolean> | undefined;

  function stream(
    first: Payload,
    rest: AsyncIterable<Payload>,
    gates: Gate[],
    signal: AbortSignal,
  ) {
    let body: ReadableStreamDefaultController<Uint8Array>;
    const close = () => (counts.activity++, open.delete(response));
    const response = { gates, cut: () => close() && body.error(new TypeError("terminated")) };
    const readable = new ReadableStream<Uint8Array>({
      start: (controller) => void (body = controller),
      cancel: () => void close(),
    });

    function send(payload: Payload): void {
      if (!open.has(response)) return;
      counts.activity++;
      const texts = (dialect === "flat" ? flatten(payload) : [payload]).map((each) =>
        JSON.stringify(each),
      );
      sent.push(...texts);
      const parts = texts.map((text) => `\r\nContent-Type: application/json\r\n\r\n${text}\r\n---`);
      const [start, end] = [payload === first ? "\r\n---" : "", payload.hasNext ? "" : "--\r\n"];
      body.enqueue(encoder.encode(start + parts.join("") + end));
      if (!payload.hasNext && close()) body.close();
    }

    open.add(response);
    signal.addEventListener("abort", () => close() && body.error(signal.reason));
    send(first);
    void (async () => {
      for await (const payload of rest) send(payload);
    })();
    return new Response(readable, { headers: { "content-type": 'multipart/mixed; boundary="-"' } });
  }

  async function answer(_url: unknown, init?: RequestInit): Promise<Response> {
    const { query, variables } = JSON.parse(init!.body as string);
    const signal = init!.signal ?? new AbortController().signal;
    counts.activity++;
    if (/^\s*mutation/.test(query)) {
      counts.mutations++;
      const held = verdict;
      verdict = undefined;
      if (held && !(await held)) return Response.json({ data: null, errors: [{ message: "No." }] });
    } else {
      counts.queries++;
    }

    const { document, deferredFields } = read(query);
    const gates: Gate[] = [];
    const rootValue = createRoot(model, deferredFields, gates);
    const outcome = await execute({ schema, document, rootValue, variableValues: variables });
    signal.throwIfAborted();
    if (!("initialResult" in outcome)) return Response.json(outcome);
    return stream(outcome.initialResult, outcome.subsequentResults, gates, signal);
  }

  const subscribe: Setup["subscribe"] = (query, onEvent) => {
    const socket = { query, onEvent };
    sockets.add(socket);
    return () => void sockets.delete(socket);
  };

  return {
    fetch: answer as typeof fetch,
    subscribe,
    open,
    counts,
    sent,

    /** Holds the next mutation. Returns a function that runs it, or refuses it. */
    holdMutation(): (isAccepted: boolean) => void {
      let decide!: (isAccepted: boolean) => void;
      verdict = new Promise((resolve) => (decide = resolve));
      return decide;
    },

    /** Tells subscribers of a task. */
    publish(id: string): void {
      const rootValue = { edited: model.task(id) };
      for (const { query, onEvent } of sockets) {
        const { document } = read(query);
        const result = experimentalExecuteIncrementally({ schema, document, rootValue });
        onEvent(JSON.parse(JSON.stringify(result)));
      }
    },
  };
}
