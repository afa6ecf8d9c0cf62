import type { Limits } from "@tranche/core";
import { InvalidArgumentError } from "commander";
import { UsageError } from "../exit.ts";

const UNIT_MS: Record<string, number> = { ms: 1, s: 1000, m: 60_000 };

const LIMIT_NAMES = Object.keys({
  maxPartBytes: true,
  maxTotalBytes: true,
  maxHeaderBytes: true,
  maxHeaders: true,
  maxParts: true,
  maxDepth: true,
  maxHeldPatches: true,
  maxFragments: true,
} satisfies Record<keyof Limits, true>);

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** To milliseconds, which a bare number is. */
export function parseDuration(text: string): number {
  const [, amount, unit = "ms"] = /^(\d+(?:\.\d+)?) ?(ms|s|m)?$/.exec(text) ?? [];
  if (!amount) throw new InvalidArgumentError("Give a time such as 500ms, 30s or 2m; 0 is none.");
  return Number(amount) * UNIT_MS[unit]!;
}

export function parseCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Give a whole number, 0 or more.");
  return Number(text);
}

export function parseLimit(text: string, earlier: Partial<Limits> = {}): Partial<Limits> {
  const [, name = "", max = ""] = /^(\w+)=(.*)$/s.exec(text) ?? [];
  if (!LIMIT_NAMES.includes(name)) {
    throw new InvalidArgumentError(`Give name=number, with one of ${LIMIT_NAMES.join(", ")}.`);
  }
  if (!/^(\d+|Infinity)$/.test(max)) {
    throw new InvalidArgumentError(
      `${name} takes a whole number with no unit, or Infinity for none.`,
    );
  }
  return { ...earlier, [name]: Number(max) };
}

// These messages repeat no URL and no header value, since either may hold a secret.

export function parseUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new UsageError("The first argument must be a URL that starts with http:// or https://.");
  }
  if (url.username || url.password) {
    throw new UsageError('The URL holds credentials. Send them with --header "Authorization: …".');
  }
  return url.href;
}

export function parseHeaders(lines: readonly string[]): Headers {
  const headers = new Headers();
  for (const line of lines) {
    const [, name, value] = /^\s*([\w!#$%&'*+.^`|~-]+)\s*:(.*)$/s.exec(line) ?? [];
    if (!name) throw new UsageError('A header must have the form "Name: value".');
    headers.append(name, parseHeaderValue(name, value!));
  }
  return headers;
}

export function parseHeaderValue(name: string, text: string): string {
  const value = text.trim();
  if (/[^\t -~\xa0-\xff]/.test(value)) {
    throw new UsageError(`The ${name} header has a line end or a character that HTTP cannot send.`);
  }
  return value;
}
