import { expect, test } from "vitest";
import { findBrowser, obtainBrowser } from "./src/find-browser.ts";

const DEBIAN = "/usr/bin/chromium";
const CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
const PLAYWRIGHT = "/cache/playwright/chrome";

/** A computer with these files, on which each way to install works unless it is `broken`. */
function machineWith(files, { env = {}, mayRunApt = false, broken = [] } = {}) {
  const steps = [];
  const install = (step, path) => () => {
    steps.push(step);
    if (!broken.includes(step)) files.push(path);
  };
  return {
    steps,
    env: { PATH: "/home/bin:/usr/bin", ...env },
    exists: (path) => files.includes(path),
    mayRunApt,
    playwrightPath: PLAYWRIGHT,
    installWithApt: install("apt", DEBIAN),
    downloadWithPlaywright: install("download", PLAYWRIGHT),
  };
}

const root = { mayRunApt: true };

test.each([
  ["CHROME_PATH first", ["/mine", DEBIAN], { ...root, env: { CHROME_PATH: "/mine" } }, "/mine", []],
  ["then the PATH", ["/home/bin/google-chrome", CHROME], root, "/home/bin/google-chrome", []],
  ["then Debian's", [], root, DEBIAN, ["apt"]],
  ["then an installed Chrome", [CHROME, PLAYWRIGHT], {}, CHROME, []],
  ["then Playwright's", [], {}, PLAYWRIGHT, ["download"]],
  ["Playwright's only once", [PLAYWRIGHT], {}, PLAYWRIGHT, []],
  ["Playwright's if apt fails", [], { ...root, broken: ["apt"] }, PLAYWRIGHT, ["apt", "download"]],
])("takes %s", (_, files, settings, path, steps) => {
  const machine = machineWith(files, settings);
  expect([obtainBrowser(machine), findBrowser(machine), machine.steps]).toEqual([
    path,
    path,
    steps,
  ]);
});

test("a suite installs nothing", () => {
  const machine = machineWith([], root);
  expect([findBrowser(machine), machine.steps]).toEqual([undefined, []]);
});

test("fails if no way works, or if CHROME_PATH names no file", () => {
  const offline = machineWith([], { ...root, broken: ["apt", "download"] });
  expect(() => obtainBrowser(offline)).toThrow("Set CHROME_PATH");
  const mistyped = machineWith([DEBIAN], { env: { CHROME_PATH: "/typo" } });
  expect(() => obtainBrowser(mistyped)).toThrow("CHROME_PATH is /typo");
});
