import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { readTree } from "../../support/folders.ts";
import { render } from "../../support/render.ts";
import { buildSwift } from "../../support/swift.ts";
import { SCHEMAS } from "./schemas.ts";

const PROGRAM = Object.entries(readTree(path.join(import.meta.dirname, "programs")));
const CHECKS = PROGRAM.flatMap(([, text]) => Array.from(text.matchAll(/^ {4}Check\("(.+)"\)/gm), ([, name]) => name));

let failures: Record<string, string[]>;

beforeAll(async () => {
  const { files } = render("swift", SCHEMAS, { settings: { rules: true, formats: ["decimal", "byte"] } });
  const program = await buildSwift([...files, ...PROGRAM]);
  failures = JSON.parse(await program());
});

test.each(CHECKS)("%s", (name) => expect(failures[name]).toEqual([]));
