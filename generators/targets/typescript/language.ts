import {
  type Extras,
  type Indexer,
  type PropertyType,
  shorterTuples,
  type Tuple,
  type TypeLanguage,
} from "../json-types/language.ts";
import { propertyKey } from "../json-types/text.ts";

/** Whatever the file system's view of case, no type's file may take the name of these. */
const FIXED_FILES = /^(?:index|runtime)$/i;

/** Its types name no global, so a model may be called `Array`, `Record` or `Object`. */
export const TYPESCRIPT: TypeLanguage = {
  readonly: "readonly ",
  unknown: "unknown",
  extension: ".ts",
  runtimeModule: "runtime.js",
  reservedNames: [],
  usedGlobals: [],
  fileStem: (name) => (FIXED_FILES.test(name) ? `${name}Type` : name),
  typeNames: (name) => [name, `${name}Type`],
  array,
  tuple,
  object: (members) => `{ ${members.join("; ")} }`,
  extended: (model, members) => `${model} & { ${members.join("; ")} }`,
  lacking: (type, name) => `${type} & { readonly ${propertyKey(name)}?: undefined }`,
  // TypeScript sees these on every object, so `{}` would not fit `{ toString?: string }`.
  inheritedMember: (key) => (key in {} && !key.startsWith("__") ? `{}["${key}"]` : undefined),
  indexers,
};

function list(item: readonly string[]): string {
  const text = item.join(" | ");
  return item.length > 1 || /^readonly | & /.test(text) ? `(${text})[]` : `${text}[]`;
}

function array(item: readonly string[]): string {
  return `readonly ${list(item)}`;
}

function tuple(layout: Tuple): string {
  const { positions, rest, members } = layout;
  const whole = rest.length > 0 ? [...positions, `...${list(rest)}`] : positions;
  const lengths = [...shorterTuples(layout), whole].map((each) => `readonly [${each.join(", ")}]`);
  if (lengths.length === 1 && rest.length === 0) return lengths.join("");
  return `(${lengths.join(" | ")}) & ${array(members)}`;
}

/** An index signature must admit every declared property too, and without any member an interface admits anything. */
function indexers({ alternatives, prefixes }: Extras, properties: readonly PropertyType[]): Indexer[] {
  if (alternatives.length === 0) return properties.length === 0 ? [{ key: "string", alternatives: ["never"] }] : [];
  const admitting = (own: readonly string[], prefix: string): string[] => {
    const covered = properties.filter(({ name }) => name.startsWith(prefix));
    const absent = covered.some(({ isOptional }) => isOptional) ? ["undefined"] : [];
    const all = new Set([...own, ...covered.flatMap((property) => property.alternatives), ...absent]);
    return all.has("unknown") ? ["unknown"] : [...all];
  };
  return [
    ...prefixes.map(({ prefix, alternatives }) => ({
      key: `\`${prefix}\${string}\``,
      alternatives: admitting(alternatives, prefix),
    })),
    { key: "string", alternatives: admitting(alternatives, "") },
  ];
}
