import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { workspace } from "./commands.ts";

export const readManifest = (folder: string) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** Everything under packages/, so that a new package cannot be left out. */
export const packages = readdirSync(join(workspace, "packages"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name: folder }) => {
    const { name, version, exports } = readManifest(join(workspace, "packages", folder));
    return {
      name: name as string,
      tarball: `tranche-${folder}-${version}.tgz`,
      entryPoints: Object.keys(exports)
        .filter((subpath) => subpath !== "./package.json")
        .map((subpath) => name + subpath.slice(1)),
    };
  });

export const core = packages.find(({ name }) => name === "@tranche/core")!;
