import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import packaged, { inflate } from "@sparticuz/chromium";
import { type Browser, chromium, type LaunchOptions } from "playwright-core";

export type { Browser, Page } from "playwright-core";

// Not the package's own `args`, which turn off web security and would hide CORS faults.
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--no-proxy-server",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/**
 * Finds a browser: the one at `CHROME_PATH`, else `chromium` on the `PATH`, else on Linux x64 a
 * third party's build from npm, else the installed Chrome. The first call may unpack, so make it
 * before parallel workers.
 */
export async function findChromium(): Promise<LaunchOptions> {
  const { CHROME_PATH, LD_LIBRARY_PATH, PATH = "" } = process.env;
  const candidates = PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const installed = CHROME_PATH || candidates.find(existsSync);
  if (installed) return { executablePath: installed };
  if (process.platform !== "linux" || process.arch !== "x64") return { channel: "chrome" };

  // The package only unpacks its shared libraries on AWS Lambda, but any bare machine lacks them.
  const entry = createRequire(import.meta.url).resolve("@sparticuz/chromium");
  const [executablePath, libraries] = await Promise.all([
    packaged.executablePath(),
    inflate(join(entry, "../../bin/al2023.tar.br")),
  ]);
  const env = {
    ...(!existsSync("/etc/fonts") && { FONTCONFIG_PATH: join(tmpdir(), "fonts") }),
    ...process.env,
    LD_LIBRARY_PATH: [LD_LIBRARY_PATH, join(libraries, "lib")].filter(Boolean).join(delimiter),
  };
  return { executablePath, env };
}

/** Starts a headless Chromium, with `flags` beside the usual ones. The caller closes it. */
export async function launchChromium(flags: readonly string[] = []): Promise<Browser> {
  const options = await findChromium();
  try {
    return await chromium.launch({ ...options, args: [...FLAGS, ...flags] });
  } catch (cause) {
    throw new Error("Chromium did not start. Set CHROME_PATH to a Chrome or Chromium binary.", {
      cause,
    });
  }
}
