import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { FORMAT_PATTERNS } from "../../../generators/model/rules.ts";
import { portablePattern } from "../../../generators/targets/common/patterns.ts";
import { tempFolder, writeFiles } from "../../support/folders.ts";
import { compileJava } from "../../support/java.ts";
import { buildObjc, runProgram } from "../../support/objc.ts";
import { render } from "../../support/render.ts";
import { randomPatterns } from "./random-patterns.ts";

const CHOSEN = [
  ...Object.values(FORMAT_PATTERNS),
  ...String.raw`^(?<the_one>a)?b\k<the_one>$ ^(x)?(a|b)c?\2$ ^(.)\1$ (?<=\u{1F600})a (?<!^.{1,2})a ^a{0,2147483647}$ [^😀]
    ^(a)\1(?:0)?$ [\u{D83D}\u{DE00}] \u{D83D}\u{DE00} [:alpha:] ^\p{sc=Grek}\p{Lower}?\p{Assigned}?$ \p{LC}|\p{Ideo}`.split(
    /\s+/,
  ),
];
const random = randomPatterns(2400, 1);
const texts = [...random.texts, "😀a", "😀😀", "a@b.c", "2024-02-29", "2023-02-29"];
const sources = [...CHOSEN, ...random.sources.filter((source) => portablePattern(source).pattern !== undefined)];
const patterns = sources.map((source) => portablePattern(source).pattern);

/** Tries each code point in turn, as ECMA-262 says; V8 also finds an empty match inside a surrogate pair. */
function expectedOf(source) {
  const pattern = new RegExp(`^[^]*?(?:${source})`, "u");
  return texts.map((text) => Number(pattern.test(text))).join("");
}

function disagreements(results) {
  return sources.flatMap((source, row) => {
    const column = [...expectedOf(source)].findIndex((expected, index) => results[row][index] !== expected);
    return column < 0 ? [] : [`${source} on ${JSON.stringify(texts[column])} gave ${results[row].slice(column)[0]}`];
  });
}

describe("a portable pattern finds what JavaScript finds", () => {
  test("and nearly all patterns are portable", () => {
    expect(CHOSEN.map((source) => portablePattern(source).reason).filter(Boolean)).toEqual([]);
    expect(sources.length).toBeGreaterThan(Math.max(1000, random.sources.length * 0.9));
  });

  test("in Java", async () => {
    const java = await compileJava([]);
    expect(disagreements(await java.run("support.Patterns", [patterns, texts]))).toEqual([]);
  });

  test("in ICU", () => {
    const units = (text) => text.split("").map((unit) => unit.charCodeAt(0));
    const folder = writeFiles(tempFolder(), { "input.json": JSON.stringify([patterns.map(units), texts.map(units)]) });
    const program = buildObjc(render("objc", {}).files, readFileSync(join(import.meta.dirname, "patterns.m"), "utf8"));
    expect(disagreements(runProgram(program, [join(folder, "input.json")]).split("\n"))).toEqual([]);
  });
});

test.each([
  ["(?<=a+)b", "a lookbehind may only repeat single characters, up to a limit, and it has a+"],
  ["(?:(a)|b)\\1", "the group that \\1 refers to may be skipped or repeated before it"],
  ["\\1(a)", "the group that \\1 refers to may be skipped or repeated before it"],
  ["(a)(?<=\\1)", "it has \\1 in a lookbehind"],
  ["(?:^|a){2}", "(?:^|a){2} repeats something that can be empty in some places only"],
  ["a{99999999}", "a{99999999} repeats too often"],
  ["\\p{Emoji}", "not every version of the platform knows \\p{Emoji}"],
  ["(?i:a)", "it is not an expression of ECMAScript 2024"],
])("%s is not portable", (source, reason) => expect(portablePattern(source)).toEqual({ reason }));
