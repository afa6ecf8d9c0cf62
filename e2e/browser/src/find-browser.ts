import { delimiter, join } from "node:path";

/** What the choice of a browser needs to know of a computer, and to do to it. */
export interface Machine {
  env: Readonly<Record<string, string | undefined>>;
  exists: (path: string) => boolean;
  /** Whether this is Debian, and we are root. Ubuntu's package only points to a snap. */
  mayRunApt: boolean;
  /** Where Playwright's own download is, or would be. */
  playwrightPath: string;
  installWithApt(): void;
  downloadWithPlaywright(): void;
}

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

function findChosen({ env, exists }: Machine): string | undefined {
  if (env.CHROME_PATH) {
    if (exists(env.CHROME_PATH)) return env.CHROME_PATH;
    throw new Error(`CHROME_PATH is ${env.CHROME_PATH}, and there is no such file.`);
  }
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  return COMMANDS.flatMap((name) => folders.map((folder) => join(folder, name))).find(exists);
}

function findInstalled({ env, exists, playwrightPath }: Machine): string | undefined {
  const windowsFolders = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA];
  return [
    "/usr/bin/chromium",
    "/opt/google/chrome/chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ...windowsFolders.flatMap((it) => (it ? join(it, "Google/Chrome/Application/chrome.exe") : [])),
    playwrightPath,
  ].find(exists);
}

/** The browser at `CHROME_PATH` or on the `PATH`, else an installed Chrome or Playwright's download. */
export function findBrowser(machine: Machine): string | undefined {
  return findChosen(machine) ?? findInstalled(machine);
}

/** Like {@link findBrowser}, but gets a browser if it must: Debian's, or else Playwright's. */
export function obtainBrowser(machine: Machine): string {
  if (!findChosen(machine) && machine.mayRunApt) machine.installWithApt();
  if (!findBrowser(machine)) machine.downloadWithPlaywright();
  const found = findBrowser(machine);
  if (found) return found;
  throw new Error("No browser could be installed. Set CHROME_PATH to a Chrome or Chromium binary.");
}
