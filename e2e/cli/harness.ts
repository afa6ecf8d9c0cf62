import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createGates } from "@tranche/e2e-support";
import { createShopSchema, listen, startServer } from "@tranche/example-server";
import { onTestFinished } from "vitest";

export const BIN = join(import.meta.dirname, "node_modules/@tranche/cli/bin/tranche.js");

/** Starts the built command. `input: null` leaves its standard input open. */
export function start(args: string[], { input = "", env = {}, nodeArgs = [] } = {}) {
  const child = spawn(process.execPath, [...nodeArgs, BIN, ...args], {
    env: { PATH: process.env.PATH, TERM: "xterm", ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  }
  if (input !== null) child.stdin.end(input);
  return {
    child,
    output,
    done: once(child, "close").then(([code]) => ({ code, ...output })),
    async until(name: "stdout" | "stderr", pattern: RegExp) {
      while (!pattern.test(output[name])) await once(child[name], "data");
    },
  };
}

export const tranche = (...args: string[]) => start(args).done;

export async function closeAfterTest(starting) {
  const running = await starting;
  onTestFinished(running.close);
  return running;
}

/** Yoga on the shop. Its slow steps take no time, except those held. */
export async function startShop(...held: string[]) {
  const gates = createGates(...held);
  const running = await closeAfterTest(startServer({ schema: createShopSchema(gates.pass) }));
  return { ...running, gates };
}

/** Answers every request with these multipart payloads, for what no real server can be made to send. */
export function serveParts(payloads: unknown[], finish = (response) => response.end("--b--\r\n")) {
  return listen((_, response) => {
    response.writeHead(200, { "content-type": "multipart/mixed; boundary=b" });
    for (const payload of payloads) {
      response.write(`--b\r\ncontent-type: application/json\r\n\r\n${JSON.stringify(payload)}\r\n`);
    }
    finish(response);
  });
}

export function saveFile(name: string, content: string | Uint8Array): string {
  const directory = mkdtempSync(join(tmpdir(), "tranche-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  writeFileSync(join(directory, name), content);
  return join(directory, name);
}

/** The outcome of `doctor --json`, with each finding's severity and id as its `verdict`. */
export function summarizeReport({ code, stdout }) {
  const { requests, findings } = JSON.parse(stdout);
  const verdict = findings.map(({ severity, id }) => `${severity} ${id}`);
  return { code, requests, findings, verdict };
}

export const parseLines = (text: string) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

export const STOCK = `{ product { name ... @defer(label: "stock") { stock { available } } } }`;
export const PAGE = `query Page { product {
  name
  ... @defer(label: "stock") { stock { available } }
  reviews @stream(label: "reviews") { rating }
} }`;
