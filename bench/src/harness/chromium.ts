import { join } from "node:path";
import { build } from "esbuild";
import type { Effort } from "./measure.ts";
import type { Report, Row } from "./row.ts";

declare global {
  /** A page's one entry point. */
  var runRow: (id: string, effort: Effort) => Promise<Report>;
}

/** The same row in a blank page, where there is no `Buffer`. `script` sets the page's `runRow`. */
export function inChromium({ id, title }: Row, script: string): Row {
  return {
    id: `chromium/${id}`,
    title: `Chromium: ${title}`,
    async run(effort) {
      const { outputFiles } = await build({
        entryPoints: [join(import.meta.dirname, "..", script)],
        conditions: ["production"],
        define: { "process.env.NODE_ENV": '"production"' },
        bundle: true,
        write: false,
      });
      // Loaded late, so that Playwright is not on the heap of every other row.
      const { launchChromium } = await import("@tranche/e2e-browser");
      const browser = await launchChromium();
      try {
        const page = await browser.newPage();
        await page.addScriptTag({ content: outputFiles[0]!.text });
        const report = await page.evaluate((job) => runRow(job.id, job.effort), { id, effort });
        return { ...report, browser: `Chromium ${browser.version()}` };
      } finally {
        await browser.close();
      }
    },
  };
}
