import { beforeAll, describe, expect, test } from "vitest";
import { inFolder } from "../../support/java.ts";
import { render } from "../../support/render.ts";
import { SHOP } from "../shop.ts";
import { testJavaChecks } from "./java-checks.ts";

const WHOLE = '"id":"1","caption":null';
const TOO_LARGE = '3000000000 needs "integerType": "Long" in the config, or "format": "int64" in the schema';

/** Payloads as text, since JavaScript would round the numbers. With nothing beside it, a payload comes back as it is. */
const LENIENT = [
  ['{"count":2147483647,"views":-9223372036854775808}'],
  ['{"count":1e3,"views":2.000,"in_stock":1.0}', '{"count":1000,"views":2,"in_stock":1}'],
  ['{"count":1.5,"views":1e-999999999,"ratio":1e999}'],
  ['{"ratio":1e-400,"extra":[1e999,1e9999999999,0.10000000000000001,2e23]}'],
  ['{"extra":[9007199254740993,1,0.5,-0.0]}'],
  ['{"created_at":"2024-03-01t00:30:00.1239+01:00"}'],
  ['{"days":["0000-01-01T00:00:00Z","1582-10-10T00:00:00Z"]}'],
  ['{"days":["2023-02-29T00:00:00Z","2024-13-01T00:00:00Z","2024-01-01T24:00:00Z","2024-01-01",5]}'],
  ['{"board":{"pins":[{"counts":{"a":3000000000}}]}}'],
  ['{"attribution":{"age":3000000000,"pins":[]}}'],
  ['{"views":1e999999999}'],
  ['{"count":"a","count":1,"status":"new","status":"old"}', '{"count":1,"status":"old"}'],
  ['"a pin"', "null"],
];

const STRICT = [
  [`{${WHOLE},"other":1}`, `{${WHOLE}}`],
  ['{"caption":null}', "Missing required field at $.id"],
  ['{"id":null,"caption":null}', "Unexpected NULL at $.id"],
  [`{${WHOLE},"grid":[[1],[2,"3"]]}`, "Unexpected STRING at $.grid[1][1]"],
  [`{${WHOLE},"status":"other"}`, "Unknown enum value at $.status"],
  [`{${WHOLE},"scalar":[]}`, "No variant matches at $.scalar"],
  [
    `{${WHOLE},"attribution":{"type":"board","pins":[{"caption":"c"}]}}`,
    "Missing required field at $.attribution.pins[0].id",
  ],
  [`{${WHOLE},"count":3000000000}`, `${TOO_LARGE} at $.count`],
  [`{${WHOLE},"attribution":{"type":"user","age":3000000000}}`, `${TOO_LARGE} at $.attribution.age`],
  [`{${WHOLE},"count":1000000000000000000000,"views":9223372036854775808}`],
  [`{${WHOLE},"views":1${"0".repeat(70)},"ratio":0.${"3".repeat(2000)}}`],
  [`{${WHOLE},"scalar":3000000000}`],
  ["[]", "Unexpected BEGIN_ARRAY at $"],
];

const java = testJavaChecks("shop", () =>
  inFolder("shop", render("java", SHOP, { package: "shop", nullability: "androidx" }).files),
);

describe.each([
  ["lenient", LENIENT],
  ["strict", STRICT],
])("%s parsing", (mode, rows) => {
  let results: { json?: string; error?: string }[];

  beforeAll(async () => {
    results = await java().roundTrip(rows.map(([json]) => ({ type: "shop.Pin", json, strict: mode === "strict" })));
  });

  test.for(rows.map(([json, expected = json], index) => [json, expected, index] as const))(
    "%s gives %s",
    ([, expected, index]) => {
      expect(results[index].json ?? results[index].error).toBe(expected);
    },
  );
});
