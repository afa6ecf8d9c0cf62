import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { visit } from "unist-util-visit";
import { parsePage, workspace } from "./pages.ts";

export interface Sample {
  page: string;
  /** The line of the opening fence. */
  line: number;
  extension: string;
  code: string;
}

const EXTENSIONS = new Map([
  ["ts", "ts"],
  ["typescript", "ts"],
  ["tsx", "tsx"],
]);

const tsc = join(workspace, "node_modules/@typescript/native/bin/tsc");

const compilerOptions = {
  strict: true,
  target: "ES2022",
  lib: ["ESNext", "DOM", "DOM.Iterable", "DOM.AsyncIterable"],
  types: ["node"],
  module: "Preserve",
  moduleDetection: "force",
  verbatimModuleSyntax: true,
  jsx: "react-jsx",
  skipLibCheck: true,
  noEmit: true,
  pretty: false,
};

/** The TypeScript blocks of a page. */
export function findSamples(root: string, page: string): Sample[] {
  const samples: Sample[] = [];
  visit(parsePage(join(root, page)), "code", ({ lang, position, value }) => {
    const extension = EXTENSIONS.get(lang?.toLowerCase() ?? "");
    if (extension) samples.push({ page, line: position!.start.line, extension, code: value });
  });
  return samples;
}

/** Compiles each sample as a module of its own. Errors name the page and the line in it. */
export function findTypeErrors(samples: Sample[]): string[] {
  // Inside this package, so that samples can import whatever its package.json lists.
  const scratch = join(import.meta.dirname, "../node_modules/.cache");
  mkdirSync(scratch, { recursive: true });
  const cwd = mkdtempSync(join(scratch, "samples-"));

  try {
    const files = samples.map(({ line, extension, code }, index) => {
      const file = `sample-${index}.${extension}`;
      writeFileSync(join(cwd, file), "\n".repeat(line) + code);
      return file;
    });
    writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ files, compilerOptions }));

    const { status, stdout, stderr } = spawnSync(process.execPath, [tsc], {
      cwd,
      encoding: "utf8",
    });
    if (status === 0) return [];
    if (!stdout) throw new Error(`tsc ended with ${status} and no report:\n${stderr}`);
    return stdout
      .replace(/^sample-(\d+)\.tsx?/gm, (_, index) => samples[index]!.page)
      .trim()
      .split(/\r?\n(?=\S)/);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
