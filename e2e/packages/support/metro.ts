import { existsSync, statSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { type ResolutionContext, resolve } from "metro-resolver";
import { readManifest } from "./packages.ts";

/** The file that Metro gives a React Native application for an import. */
export function resolveWithMetro(project: string, name: string, usesExports: boolean): string {
  const context = {
    originModulePath: join(project, "index.js"),
    mainFields: ["react-native", "browser", "main"],
    sourceExts: ["js", "jsx", "json", "ts", "tsx"],
    assetExts: new Set(),
    nodeModulesPaths: [],
    isESMImport: true,
    unstable_enablePackageExports: usesExports,
    unstable_conditionNames: ["react-native"],
    unstable_conditionsByPlatform: {},
    unstable_logWarning(warning: string) {
      throw new Error(warning);
    },
    doesFileExist: (path: string) => existsSync(path) && statSync(path).isFile(),
    fileSystemLookup: (path: string) =>
      existsSync(path)
        ? { exists: true, type: statSync(path).isFile() ? "f" : "d", realPath: path }
        : { exists: false },
    getPackage: (manifest: string) => readManifest(dirname(manifest)),
    getPackageForModule: findPackage,
  };
  const found = resolve(context as unknown as ResolutionContext, name, "ios");
  return (found as { filePath: string }).filePath;
}

function findPackage(path: string) {
  for (let rootPath = path; rootPath !== dirname(rootPath); rootPath = dirname(rootPath)) {
    if (!existsSync(join(rootPath, "package.json"))) continue;
    const packageRelativePath = relative(rootPath, path);
    return { rootPath, packageJson: readManifest(rootPath), packageRelativePath };
  }
  return undefined;
}
