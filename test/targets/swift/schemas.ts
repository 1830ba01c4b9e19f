import {
  arrayOf,
  date,
  enumOf,
  integer,
  number,
  object,
  oneOf,
  ref,
  schemaFiles,
  setOf,
  string,
} from "../../support/schemas.ts";
import { SHOP } from "../shop.ts";

const at = (name: string) => ({ $ref: `#/$defs/${name}` });
const wide = Array.from({ length: 300 }, (_, index) => [`f${index}`, [string, integer, arrayOf(number)][index % 3]]);

/** What the Swift programs in `programs/` use. */
export const SCHEMAS = {
  ...SHOP,
  ...schemaFiles({
    order: object(
      {
        id: { ...integer, minimum: 1 },
        state: enumOf("open", "paid"),
        version: { const: 2 },
        note: { type: ["string", "null"] },
        currency: { ...string, default: "EUR" },
        lines: arrayOf(ref("line")),
        buyer: ref("buyer"),
        seller: ref("buyer"),
        source: ref("shape"),
        token: { ...string, readOnly: true },
      },
      { required: ["id", "state", "version", "note", "currency", "buyer", "token"] },
    ),
    line: object(
      {
        sku: { ...string, pattern: "^[A-Z]+$" },
        count: { ...integer, maximum: 9 },
        price: { ...number, format: "decimal" },
      },
      { required: ["sku"] },
    ),
    buyer: object({ name: string, city: string, photo: { ...string, format: "byte" } }, { required: ["name", "city"] }),
    moment: oneOf(date, number, setOf(string)),
    offer: object({ by: oneOf(ref("buyer"), ref("line")), to: oneOf(ref("buyer"), string) }, { required: ["by"] }),
    left: object({ alt: ref("fork"), leaf: integer }),
    right: object({ alt: ref("fork"), leaf: integer }),
    fork: oneOf(ref("left"), ref("right")),
    nest: { type: "array", prefixItems: [oneOf(ref("nest"), string)], items: false },
    chain: object({ next: ref("chain"), any: {}, nest: ref("nest") }),
    wide: object(Object.fromEntries(wide)),
    zoo: {
      ...object({ pets: arrayOf(at("Pet")) }),
      $defs: {
        Animal: object({ kind: string }, { required: ["kind"], discriminator: { propertyName: "kind" } }),
        Pet: { allOf: [at("Animal"), object({ name: string })] },
        Cat: { allOf: [at("Pet"), object({ lives: integer }, { required: ["name"] })] },
        Dog: { allOf: [at("Pet"), object({ tricks: integer })] },
      },
    },
  }),
};
