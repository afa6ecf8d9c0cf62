import { sanitize } from "@tranche/log";
import { Command, Option } from "commander";
import { version } from "../package.json";
import { doctor, type DoctorFlags } from "./doctor/command.ts";
import { documentEvents, type DocsFlags, validateEvents } from "./events/command.ts";
import type { ExitCode } from "./exit.ts";
import { collect, parseCount, parseDuration, parseLimit } from "./input/arguments.ts";
import { query, type QueryFlags } from "./query/command.ts";
import type { Terminal } from "./terminal/output.ts";

const HELP = `
Examples:
  tranche query http://localhost:4000/graphql '{ me { name ... @defer { karma } } }'
  tranche query http://localhost:4000/graphql --file product.graphql -v '{"id": "kettle"}'
  tranche doctor http://localhost:4000/graphql --file product.graphql

Exit codes:
  0  success          2  bad argument or file    4    doctor or events found a problem
  1  GraphQL errors   3  transport failure       130  interrupted`;

/** The commands and their options. `onExit` gets the code of the one that ran. */
export function createProgram(terminal: Terminal, onExit: (code: ExitCode) => void): Command {
  const program = new Command("tranche")
    .description("See GraphQL @defer and @stream responses arrive, and find out why they do not.")
    .version(version)
    .exitOverride()
    .showHelpAfterError("Add --help for usage.")
    .configureOutput({
      writeOut: terminal.stdout.write,
      writeErr: terminal.stderr.write,
      // Its messages repeat the argument at fault.
      outputError: (text, write) => write(text.replace(/.+/g, sanitize)),
    })
    .addHelpText("afterAll", HELP);

  withOperation(program.command("query"), "the operation (default: standard input)")
    .summary("run an operation and watch it arrive")
    .description("Runs an operation. The merged JSON goes to stdout, and a timeline to stderr.")
    .option(
      "-a, --accept <value>",
      "the Accept header (default: multipart in both dialects, then JSON)",
    )
    .addOption(
      new Option(
        "-o, --output <form>",
        "the merged result, or each result or payload as JSON Lines",
      )
        .choices(["merged", "results", "payloads"])
        .default("merged"),
    )
    .option(
      "--retry <n>",
      "after a cut or a 429, 502, 503 or 504, try up to n more times",
      parseCount,
    )
    .option("--no-live", "one timeline line for each step, even on a terminal")
    .option("-q, --quiet", "no timeline")
    .action(async (url: string, text: string | undefined, flags: QueryFlags) =>
      onExit(await query(url, text, flags, terminal)),
    );

  withOperation(
    program.command("doctor"),
    "a query with a slow deferred field, or a subscription (default: a probe)",
  )
    .summary("find out whether a server streams, and why not")
    .description(
      "Sends an operation once for each Accept header, and reports what stops it streaming.",
    )
    .option("-a, --accept <value>", "try this Accept header instead; repeatable", collect)
    .option("--json", "print the report as JSON")
    .action(async (url: string, text: string | undefined, flags: DoctorFlags) =>
      onExit(await doctor(url, text, flags, terminal)),
    );

  const events = program.command("events").description("check or document a log event catalogue");
  const module = "a module that exports event groups (default: Tranche's own)";
  events
    .command("validate")
    .description("check a catalogue")
    .argument("[module]", module)
    .action(async (path: string | undefined) => onExit(await validateEvents(path, terminal)));
  events
    .command("docs")
    .description("write a catalogue as Markdown or JSON")
    .argument("[module]", module)
    .addOption(new Option("--format <format>").choices(["markdown", "json"]).default("markdown"))
    .option("--out <file>", "write to this file instead of stdout")
    .action(async (path: string | undefined, flags: DocsFlags) =>
      onExit(await documentEvents(path, flags, terminal)),
    );

  return program;
}

function withOperation(command: Command, queryHelp: string): Command {
  return command
    .argument("<url>", "the GraphQL endpoint")
    .argument("[query]", queryHelp)
    .option("-f, --file <file>", "read the query from a file, or - for standard input")
    .addOption(new Option("-v, --variables <json>", "a JSON object").conflicts("variablesFile"))
    .option("--variables-file <file>", "read the variables from a file, or - for standard input")
    .option("-n, --operation-name <name>", "which operation of the document to run")
    .option("-H, --header <header>", 'such as "Authorization: Bearer x"; repeatable', collect)
    .option("--get", "send by GET, unless it is a mutation")
    .option("--idle-timeout <time>", "longest silence, such as 500ms or 30s", parseDuration)
    .option(
      "--timeout <time>",
      "longest time for a whole response, retries included",
      parseDuration,
    )
    .option("--limit <name=number>", "change a limit, such as maxParts=50; repeatable", parseLimit);
}
