import { expect, test } from "vitest";
import { findBrokenLinks } from "./support/links.ts";
import { manual, workspace } from "./support/pages.ts";
import { findSamples, findTypeErrors } from "./support/samples.ts";

test("every sample compiles against the built packages", () => {
  const samples = manual.flatMap((page) => findSamples(workspace, page));
  expect(samples).not.toEqual([]);
  expect(findTypeErrors(samples)).toEqual([]);
}, 120_000);

test.each(manual)("the links of %s lead somewhere", (page) => {
  expect(findBrokenLinks(workspace, page)).toEqual([]);
});
