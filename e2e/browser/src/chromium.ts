import { type Browser, chromium } from "playwright-core";
import { findBrowser } from "./find-browser.ts";
import { thisMachine } from "./this-machine.ts";

export type { Browser, Page } from "playwright-core";

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--no-proxy-server",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Starts a headless Chromium, with `flags` beside the usual ones. The caller closes it. */
export async function launchChromium(flags: readonly string[] = []): Promise<Browser> {
  const executablePath = findBrowser(thisMachine);
  if (!executablePath) throw new Error("There is no browser. `pnpm run browser` gets one.");
  try {
    return await chromium.launch({ executablePath, args: [...FLAGS, ...flags] });
  } catch (cause) {
    throw new Error("Chromium did not start. Set CHROME_PATH to a Chrome or Chromium binary.", {
      cause,
    });
  }
}
