import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { chromium } from "playwright-core";
import type { Machine } from "./find-browser.ts";

const OS_RELEASE = "/etc/os-release";
const isDebian = existsSync(OS_RELEASE) && /^ID=debian$/m.test(readFileSync(OS_RELEASE, "utf8"));

/** A command that fails prints why, and the next way to get a browser is then tried. */
function run(command: string, ...args: string[]): void {
  console.log(`Getting a browser for the tests: ${command} ${args.join(" ")}`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  const { error } = spawnSync(command, args, { stdio: "inherit", env });
  if (error) console.error(error.message);
}

export const thisMachine: Machine = {
  env: process.env,
  exists: existsSync,
  mayRunApt: isDebian && process.getuid?.() === 0,
  playwrightPath: chromium.executablePath(),

  installWithApt() {
    const apt = ["-qq", "-o", "DPkg::Lock::Timeout=120"];
    run("apt-get", ...apt, "update");
    run("apt-get", ...apt, "install", "-y", "--no-install-recommends", "chromium");
  },

  downloadWithPlaywright() {
    const manifest = createRequire(import.meta.url).resolve("playwright-core/package.json");
    run(process.execPath, join(manifest, "../cli.js"), "install", "--no-shell", "chromium");
  },
};
