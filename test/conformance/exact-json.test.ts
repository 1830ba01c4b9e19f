import { expect, test } from "vitest";
import { exactJson } from "./exact-json.ts";

test.each([
  ["1.0", "1"],
  ["0.10", "1e-1"],
  ["-0.0", "0"],
  ['{"a":1200,"b":"1.0"}', '{"b":"1.0","a":1.2E+3}'],
])("%s is %s", (a, b) => expect(exactJson(a)).toEqual(exactJson(b)));

test.each([
  ["9007199254740993", "9007199254740992"],
  ["10", "1"],
  ["-1", "1"],
  ["1", '"1"'],
  ['"1.0"', '"1"'],
  ['{"__proto__":1}', "{}"],
  ["[1,2]", "[2,1]"],
])("%s is not %s", (a, b) => expect(exactJson(a)).not.toEqual(exactJson(b)));
