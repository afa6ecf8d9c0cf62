import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fromMarkdown } from "mdast-util-from-markdown";

export const workspace = join(import.meta.dirname, "../../..");

/** The manual's pages, as paths from the root of the workspace. */
export const manual = globSync(["*.md", "docs/**/*.md", "{packages,examples}/*/README.md"], {
  cwd: workspace,
}).sort();

export const parsePage = (file: string) => fromMarkdown(readFileSync(file, "utf8"));
