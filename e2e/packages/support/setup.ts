import { cp, mkdir, mkdtemp, realpath, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { run, runtimes, userShell, workspace } from "./commands.ts";
import { core, packages, readManifest } from "./packages.ts";

declare module "vitest" {
  interface ProvidedContext {
    /** The folder of the packed packages. */
    tarballs: string;
    /** A project that has installed core and nothing else. */
    coreProject: string;
    /** A project that has installed every package and its peers. */
    fullProject: string;
  }
}

const relayCompiler: string = createRequire(import.meta.url)("relay-compiler");

const PEERS = [
  "@apollo/client@4.3.8",
  "@opentelemetry/api@1.9.0",
  "@tanstack/query-core@5.108.9",
  "@types/react@19.3.4",
  "@urql/core@6.0.3",
  // graphql 17 needs Node 22.
  "graphql@16.15.0",
  "meros@1.3.2",
  "react@19.3.1",
  "react-dom@19.3.1",
  "relay-runtime@21.0.1",
  "rxjs@7.8.2",
];

const NPM_INSTALL =
  "npm install --prefix . --prefer-offline --no-audit --no-fund --no-update-notifier".split(" ");

/** Packs the packages and installs them, as a user would, outside the checkout. */
export default async function setup({ provide }: TestProject) {
  const root = await realpath(await mkdtemp(join(tmpdir(), "tranche-packages-")));
  const remove = () => rm(root, { recursive: true, force: true });
  const tarballs = join(root, "tarballs");
  const coreProject = join(root, "core");
  const fullProject = join(root, "full");
  const packed = ({ tarball }: typeof core) => join(tarballs, tarball);

  try {
    await all(pack(tarballs), run(runtimes, NPM_INSTALL));
    await all(
      createProject(coreProject, [packed(core)]),
      createProject(fullProject, [...packages.map(packed), ...PEERS]),
    );
    await run(join(fullProject, "relay"), [relayCompiler, "--noWatchman"]);
  } catch (error) {
    await remove();
    throw error;
  }

  provide("tarballs", tarballs);
  provide("coreProject", coreProject);
  provide("fullProject", fullProject);
  return remove;
}

/** Fails only once every task has ended, so that none writes to a folder that is being removed. */
async function all(...tasks: Promise<unknown>[]): Promise<void> {
  await Promise.allSettled(tasks);
  await Promise.all(tasks);
}

function pack(destination: string): Promise<unknown> {
  return run(workspace, [
    "npx",
    "--yes",
    readManifest(workspace).packageManager,
    "--filter=./packages/*",
    "pack",
    `--pack-destination=${destination}`,
    // The build has run, and prepack would empty dist under any test that is reading it.
    "--config.ignore-scripts=true",
  ]);
}

async function createProject(folder: string, dependencies: string[]): Promise<void> {
  await mkdir(folder);
  await writeFile(join(folder, "package.json"), '{ "private": true }');
  await run(folder, [...NPM_INSTALL, "--engine-strict", ...dependencies], userShell);
  await cp(join(import.meta.dirname, "../consumer"), folder, { recursive: true });
}
