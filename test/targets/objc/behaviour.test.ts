import { expect, test } from "vitest";
import { checkEachFileAlone } from "../../support/objc.ts";
import { render } from "../../support/render.ts";
import { PINBOARD } from "./pinboard.ts";
import { objcSuite, sanitizedRun } from "./suite.ts";

const PROGRAMS = [
  "parsing",
  "defaults",
  "values",
  "builders",
  "merging",
  "notifications",
  "adts",
  "coding",
  "kept-sources",
  "subclasses",
  "dates",
];
const files = () => render("objc", PINBOARD).files;

// The sanitizer's frames are too large for the tests of depth.
objcSuite(files, ["depth", ...PROGRAMS]);

test("all of it passes under AddressSanitizer", () => {
  expect(sanitizedRun(files(), PROGRAMS)).toContain("passed ");
});

test("each file compiles alone, also under the stricter warnings of a new Xcode project", () => {
  const stricter = ["-Wconversion", "-Wshadow", "-Wdocumentation", "-Wmissing-prototypes", "-Wstrict-prototypes"];
  const more = ["-Wcomma", "-Wundeclared-selector", "-Wunreachable-code", "-Wimplicit-retain-self"];
  expect(() => checkEachFileAlone(files(), [...stricter, ...more, "-Wconditional-uninitialized"])).not.toThrow();
});
