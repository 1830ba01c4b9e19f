import { Ajv } from "ajv";
import addFormats from "ajv-formats";

/** ajv's check of a schema. It gives the key paths at fault, as generated code spells them. */
export function validatorOf(schema: object): (value: unknown) => string[] {
  const ajv = new Ajv({ strict: false, allErrors: true, multipleOfPrecision: 9, logger: false });
  const validate = addFormats(ajv).compile(schema);
  return (value) => {
    // Its equality cannot take the objects with no prototype that fast-check makes.
    validate(JSON.parse(JSON.stringify(value)));
    return (validate.errors ?? []).map(({ instancePath, params }) =>
      [instancePath, params.missingProperty ?? params.additionalProperty]
        .filter((part) => part !== undefined)
        .join("/")
        .replace(/\/(\d+)/g, "[$1]")
        .replaceAll("/", ".")
        .replace(/^\./, ""),
    );
  };
}
