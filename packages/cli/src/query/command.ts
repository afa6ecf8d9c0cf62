import {
  type AnyTransportError,
  backoff,
  executeQuery,
  isTransportError,
  type Result,
} from "@tranche/core";
import { EXIT, type ExitCode } from "../exit.ts";
import { parseHeaderValue } from "../input/arguments.ts";
import { readRequest, type RequestFlags } from "../input/request.ts";
import { describeFailure, describeGraphQLError } from "../terminal/failure.ts";
import { count, toJson } from "../terminal/format.ts";
import type { Output, Terminal } from "../terminal/output.ts";
import { createLineView } from "./line-view.ts";
import { createLiveView } from "./live-view.ts";
import { createTimeline, describeRetry } from "./timeline.ts";

export interface QueryFlags extends RequestFlags {
  accept?: string;
  output: "merged" | "results" | "payloads";
  /** How many further attempts to allow. */
  retry?: number;
  live: boolean;
  quiet?: boolean;
}

const MAX_ERRORS_SHOWN = 5;

/** `tranche query` */
export async function query(
  url: string,
  text: string | undefined,
  flags: QueryFlags,
  terminal: Terminal,
): Promise<ExitCode> {
  const { stdout, stderr } = terminal;
  const accept = flags.accept && parseHeaderValue("Accept", flags.accept);
  const { options, plan, syntaxError } = await readRequest(url, text, flags);
  const isSubscription = plan?.operationType === "subscription";
  // A subscription's events are separate results, with nothing to merge.
  const output = flags.output === "merged" && isSubscription ? "results" : flags.output;
  // Lines on stdout may well end up on this screen, in the middle of a table being redrawn.
  const isLive = flags.live && stderr.isTerminal && output === "merged";
  const timeline = flags.quiet
    ? {}
    : createTimeline((isLive ? createLiveView : createLineView)(stderr));

  let payloads = 0;
  const execution = executeQuery({
    ...options,
    accept,
    signal: terminal.catchInterrupt(),
    retry: flags.retry ? backoff({ attempts: flags.retry + 1 }) : undefined,
    coalesce: output !== "results",
    onEvent(event) {
      timeline.onEvent?.(event);
      if (event.type !== "operation.retry") return;
      payloads = 0;
      // Without a timeline, nothing else would explain why the payloads on stdout start over.
      if (flags.quiet && output === "payloads")
        stderr.printItem("dim", "note:", describeRetry(event));
    },
    onPayload(payload) {
      payloads++;
      timeline.onPayload?.(payload);
      if (output === "payloads") stdout.print(toJson(payload));
    },
  });

  let last: Result;
  let failure: AnyTransportError | undefined;
  let hasHadErrors = false;
  try {
    if (output === "results" || isSubscription) {
      for await (const result of execution) {
        hasHadErrors ||= result.errors.length > 0;
        if (output === "results")
          stdout.print(toJson({ ...toResponse(result), hasNext: result.hasNext }));
        await stdout.drained();
      }
    }
    last = await execution.final();
  } catch (error) {
    if (!isTransportError(error)) throw error;
    failure = error;
    last = error.partial;
  }

  if (output === "merged" && (last.data !== undefined || last.errors.length > 0)) {
    // `hasNext` keeps a partial result from passing for a whole one.
    stdout.print(toJson({ ...toResponse(last), ...(failure && { hasNext: true }) }, 2));
    await stdout.drained();
  }
  reportErrors(last, stderr);
  if (syntaxError && last.data === undefined) stderr.printItem("dim", "note:", syntaxError);
  if (failure?.code === "ABORTED") return EXIT.interrupted;
  if (failure) {
    stderr.error(describeFailure(failure));
    if (flags.retry && (!plan || plan.operationType === "mutation")) {
      stderr.printItem("dim", "note:", "--retry repeats only a query or a subscription.");
    }
    return EXIT.transport;
  }
  if (payloads === 1 && last.fragments.length > 0 && !isSubscription && !flags.quiet) {
    stderr.printItem("dim", "note:", "Everything came in one payload. tranche doctor can say why.");
  }
  return hasHadErrors || last.errors.length > 0 ? EXIT.graphqlErrors : EXIT.ok;
}

function toResponse({ data, errors, extensions }: Result) {
  return { data, ...(errors.length > 0 && { errors }), extensions };
}

function reportErrors({ errors }: Result, { print, printItem }: Output): void {
  for (const error of errors.slice(0, MAX_ERRORS_SHOWN)) {
    printItem("red", "GraphQL error:", describeGraphQLError(error));
  }
  const rest = errors.length - MAX_ERRORS_SHOWN;
  if (rest > 0) print(`and ${count(rest, "more error")}`);
}
