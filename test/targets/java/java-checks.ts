import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { readTree } from "../../support/folders.ts";
import { compileJava } from "../../support/java.ts";

/**
 * Makes a test of each public method of the Java classes in `fixtures/<folder>`, compiled with `generated`.
 * Gives a way to reach the program, so that other tests in the file need not compile it again.
 */
export function testJavaChecks(folder: string, generated: () => [string, string][]) {
  const sources = Object.entries(readTree(join(import.meta.dirname, "fixtures", folder)));
  const classOf = (path: string) => `${folder}.${path.replace(".java", "")}`;
  const methods = sources.flatMap(([path, text]) =>
    Array.from(text.matchAll(/^ {4}public static void (\w+)/gm), ([, method]) => `${classOf(path)}.${method}`),
  );
  let java: Awaited<ReturnType<typeof compileJava>>;
  let results: Record<string, string>;

  beforeAll(async () => {
    java = await compileJava([...generated(), ...sources]);
    results = await java.check(sources.map(([path]) => classOf(path)));
  });

  test.each(methods)("%s", (method) => expect(results[method]).toBe("ok"));
  return () => java;
}
