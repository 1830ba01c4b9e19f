import { type Diagnostic, error, warning } from "../../model/diagnostics.ts";
import type { Declaration, Enum, Scalar } from "../../model/graph.ts";
import { LONGEST_FILE_NAME, SYSTEM_NAME_LIMIT } from "../common/file-names.ts";
import type { Hosts } from "../common/hosts.ts";

// A method holds 64 KB of bytecode. A constructor spends 14 bytes on a field, an enum's initializer 30 on a case.
const MOST_FIELDS = 4000;
const MOST_CASES = 2000;
/** An ADT's `match` spends 23 on a variant. */
const MOST_VARIANTS = 2500;

/** javac writes a nested class to `Outer$Inner.class`, and each model and ADT has a factory nested in it. */
const FACTORY_FILE = "$TypeAdapterFactory.class".length;

/** The most bytes in the name of a class that has a source file of its own. */
export function roomForHost({ kind }: Declaration): number {
  return kind === "enum" ? LONGEST_FILE_NAME - ".java".length : (SYSTEM_NAME_LIMIT - FACTORY_FILE) >> 1;
}

export function roomForNested({ kind }: Declaration, outer: string): number {
  const room = SYSTEM_NAME_LIMIT - Buffer.byteLength(`${outer}$`);
  return kind === "enum" ? room - ".class".length : (room - FACTORY_FILE) >> 1;
}

export function fitsInt(value: number): boolean {
  return value >= -(2 ** 31) && value < 2 ** 31;
}

/** The plain type that stands in for an enum which Java cannot declare. */
export function standInFor({ base, cases }: Enum): Scalar | undefined {
  return cases.length > MOST_CASES ? { kind: base, width: "int64" } : undefined;
}

export function isDeclarable(declaration: Declaration): boolean {
  return declaration.kind === "enum" ? !standInFor(declaration) : declaration.kind !== "alias";
}

export function limitDiagnostics(hosts: Hosts): Diagnostic[] {
  return [...hosts.owned].flat(2).flatMap((declaration) => {
    const { kind, name, place } = declaration;
    if (kind === "model" && hosts.fieldsOf(declaration).length > MOST_FIELDS) {
      const message = `"${name}" has more than ${MOST_FIELDS} fields, which a Java class cannot hold`;
      return [error(place, message, "Split it into nested models, or make it a map.")];
    }
    if (kind === "union" && declaration.variants.length > MOST_VARIANTS) {
      const message = `"${name}" has more than ${MOST_VARIANTS} variants, which a Java class cannot hold`;
      return [error(place, message, "Split it, or let it hold any JSON value.")];
    }
    const standIn = kind === "enum" && standInFor(declaration);
    return standIn
      ? [warning(place, `"${name}" has too many cases for a Java enum, so it is a plain ${standIn.kind}`)]
      : [];
  });
}
