import fs from "node:fs";
import path from "node:path";
import { lowerFirst, pascalCase } from "../../generators/model/words.ts";

/** As much of JSON Schema as the benchmarks' schemas use. */
interface Schema {
  readonly type?: string;
  readonly format?: string;
  readonly $ref?: string;
  readonly enum?: readonly string[];
  readonly oneOf?: readonly Schema[];
  readonly items?: Schema;
  readonly additionalProperties?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
}

const SCALARS: Readonly<Record<string, string>> = {
  string: "String",
  integer: "Int",
  number: "Double",
  boolean: "Bool",
  "date-time": "Date",
  uri: "URL",
};

const PROTOCOLS = "Codable, Hashable, Sendable";

/** A struct cannot hold itself, so the build benchmark's ring of models goes through this. */
const BOX = `public struct Box<Value: Codable & Hashable & Sendable>: ${PROTOCOLS} {
  let held: [Value]
  public init(from decoder: Decoder) throws { held = [try Value(from: decoder)] }
  public func encode(to encoder: Encoder) throws { try held[0].encode(to: encoder) }
}`;

/** What an engineer would write by hand, a file a model: structs with synthesized conformances. */
export function plainStructs(files: readonly string[], prefix: string): Map<string, string> {
  const nameOf = (file: string): string => prefix + pascalCase(path.basename(file, ".json"));

  function typeOf(schema: Schema): string {
    if (schema.$ref) return nameOf(schema.$ref);
    if (schema.items) return `[${typeOf(schema.items)}]`;
    if (schema.additionalProperties) return `[String: ${typeOf(schema.additionalProperties)}]`;
    return SCALARS[schema.format ?? schema.type ?? ""] ?? "Never";
  }

  function adt(name: string, variants: readonly Schema[]): string {
    const each = (line: (label: string, type: string) => string): string =>
      variants.map((variant, index) => line(`variant${index}`, typeOf(variant))).join("\n");
    return `public indirect enum ${name}: ${PROTOCOLS} {
      ${each((label, type) => `case ${label}(${type})`)}
      public init(from decoder: Decoder) throws {
        let container = try decoder.singleValueContainer()
        ${each((label, type) => `if let value = try? container.decode(${type}.self) { self = .${label}(value); return }`)}
        throw DecodingError.dataCorruptedError(in: container, debugDescription: "No variant fits")
      }
      public func encode(to encoder: Encoder) throws {
        switch self {
        ${each((label) => `case .${label}(let value): try value.encode(to: encoder)`)}
        }
      }
    }`;
  }

  function struct(file: string): string {
    const { properties = {}, required = [] }: Schema = JSON.parse(fs.readFileSync(file, "utf8"));
    const fields = Object.entries(properties).map(([key, schema]) => {
      const own = `${pascalCase(key)}Value`;
      const nested = schema.enum
        ? `public enum ${own}: String, ${PROTOCOLS} { case ${schema.enum.join(", ")} }`
        : schema.oneOf && adt(own, schema.oneOf);
      const type = nested ? own : key === "next" ? `Box<${typeOf(schema)}>` : typeOf(schema);
      return { key, name: lowerFirst(pascalCase(key)), nested, type: required.includes(key) ? type : `${type}?` };
    });
    return `import Foundation
    public struct ${nameOf(file)}: ${PROTOCOLS} {
      ${fields.flatMap(({ nested }) => nested ?? []).join("\n")}
      ${fields.map(({ name, type }) => `public var ${name}: ${type}`).join("\n")}
      enum CodingKeys: String, CodingKey { case ${fields.map(({ key, name }) => `${name} = "${key}"`).join(", ")} }
      public init(${fields.map(({ name, type }) => `${name}: ${type}${type.endsWith("?") ? " = nil" : ""}`).join(", ")}) {
        ${fields.map(({ name }) => `self.${name} = ${name}`).join("\n")}
      }
    }`;
  }

  return new Map([["Box.swift", BOX], ...files.map((file) => [`${nameOf(file)}.swift`, struct(file)] as const)]);
}
