import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { Plugin } from "esbuild";
import { bundleApp, replaceModules } from "./bundle.ts";

const require = createRequire(import.meta.url);

const BINARIES: Partial<Record<NodeJS.Platform, string>> = {
  linux: "linux64-bin/hermes",
  darwin: "osx-bin/hermes",
  win32: "win64-bin/hermes.exe",
};
const hermes = join(
  dirname(require.resolve("hermes-engine-cli/package.json")),
  BINARIES[process.platform] ?? "none",
);

/**
 * npm has the VM for x64 only. There it must start, or the suite fails. Another processor runs it
 * only if it can emulate x64.
 */
export const expectsHermes =
  (process.arch === "x64" && process.platform in BINARIES) ||
  spawnSync(hermes, ["-version"]).status === 0;

/** Compiles as Metro does. */
function compile(source: string, filename: string): string {
  const preset = [require("@react-native/babel-preset"), { dev: false, enableBabelRuntime: false }];
  const options = { filename, babelrc: false, configFile: false, compact: true, presets: [preset] };
  return require("@babel/core").transformSync(source, options).code;
}

/** React Native's own sources are Flow, which esbuild cannot read. */
const flow: Plugin = {
  name: "flow",
  setup: (build) =>
    build.onLoad({ filter: /node_modules[\\/]react-native[\\/]/ }, ({ path }) => ({
      contents: compile(readFileSync(path, "utf8"), path),
    })),
};

const nativeModules = replaceModules({
  RCTNetworking: "export default globalThis.nativeNetworking;",
  BlobManager: "export default { isAvailable: false };",
  ReactNativeFeatureFlags: "export const enableNativeEventTargetEventDispatching = () => false;",
});

/** Runs a file of app/ on Hermes, and gives the JSON that it prints. */
export async function runOnHermes(file: string): Promise<unknown> {
  const script = compile(await bundleApp(file, ["react-native"], nativeModules, flow), "app.js");
  const folder = mkdtempSync(join(tmpdir(), "tranche-hermes-"));
  try {
    writeFileSync(join(folder, "app.js"), script);
    const printed = execFileSync(hermes, ["-w", "-lazy", join(folder, "app.js")], {
      encoding: "utf8",
    });
    if (!printed.startsWith("{")) throw new Error(`Hermes printed: ${printed}`);
    return JSON.parse(printed);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
