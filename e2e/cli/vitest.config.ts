import { mergeConfig } from "vitest/config";
import base from "../../vitest.base.ts";

// These tests mostly wait for a child process, so two files can share even a small machine.
export default mergeConfig(base, { test: { maxWorkers: 2 } });
