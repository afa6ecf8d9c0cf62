import { existsSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import Slugger from "github-slugger";
import { toString } from "mdast-util-to-string";
import { visit } from "unist-util-visit";
import { parsePage } from "./pages.ts";

const ABSOLUTE_URL = /^([a-z][a-z\d+.-]*:|\/\/)/i;

/** The links and images of a page that lead nowhere in the repository. Other sites are not asked. */
export function findBrokenLinks(root: string, page: string): string[] {
  const broken: string[] = [];
  visit(parsePage(join(root, page)), (node) => {
    const inHtml = node.type === "html" ? attributes(node.value, "href|src") : [];
    for (const url of "url" in node ? [node.url] : inHtml) {
      const fault = ABSOLUTE_URL.test(url) ? undefined : findFault(root, page, url);
      if (fault) broken.push(`${page}:${node.position!.start.line}: ${url} ${fault}`);
    }
  });
  return broken;
}

function findFault(root: string, page: string, url: string): string | undefined {
  const [path, anchor] = url.split("#").map(decodeURIComponent);
  const target = path
    ? join(root, path.startsWith("/") ? "" : dirname(page), path)
    : join(root, page);

  if (relative(root, target).startsWith("..")) return "is outside the repository";
  if (!existsSync(target)) return "has no such file";
  if (anchor && target.endsWith(".md") && !anchors(target).has(anchor)) return "has no such anchor";
  return undefined;
}

/** The anchors that GitHub gives a page. */
function anchors(file: string): Set<string> {
  const slugger = new Slugger();
  const found = new Set<string>();
  visit(parsePage(file), (node) => {
    if (node.type === "heading") found.add(slugger.slug(toString(node, { includeHtml: false })));
    if (node.type === "html") for (const id of attributes(node.value, "id|name")) found.add(id);
  });
  return found;
}

function attributes(html: string, names: string): string[] {
  const matches = html.matchAll(new RegExp(`\\s(?:${names})=(["'])(.*?)\\1`, "g"));
  return Array.from(matches, (match) => match[2]!);
}
