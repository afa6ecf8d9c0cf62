import type { Path } from "@tranche/core";
import { sanitize } from "@tranche/log";

/** JSON with the same value, in which no character can drive a terminal. */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, null, indent).replace(
    /[\x7f-\x9f\u2028\u2029\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function formatDuration(ms: number): string {
  return ms < 999.5 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(ms < 1e5 ? 2 : 0)} s`;
}

export function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_950 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** A server may put anything in a path. */
export function isPathKey(key: unknown): key is Path[number] {
  return typeof key === "string" || typeof key === "number";
}

export function formatPath(path: Path): string {
  return sanitize(path.join(".")) || "(root)";
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Pads or shortens to exactly this width. */
export function fit(text: string, width: number, keep: "start" | "end"): string {
  if (text.length <= width) return text.padEnd(width);
  return keep === "start" ? `${text.slice(0, width - 1)}…` : `…${text.slice(1 - width)}`;
}

/** Breaks text at spaces. A word that is too long stays whole. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
