import type { Declaration, Enum, Model, Union } from "../../model/graph.ts";
import { hostOf } from "../../model/queries.ts";
import type { Settings } from "../../model/settings.ts";
import type { Hosts } from "../common/hosts.ts";
import { type ClassNames, namesNestedIn } from "./class-names.ts";
import type { Decorations } from "./decorations.ts";
import { ANNOTATION_PACKAGES } from "./options.ts";
import type { Subclasses } from "./subclasses.ts";
import { ascii } from "./text.ts";

/** What all the files of one run have in common. */
export interface JavaContext {
  readonly hosts: Hosts;
  readonly names: ClassNames;
  readonly subclasses: Subclasses;
  readonly settings: Settings;
  /** The project has the first release's runtime, which knows only the calls that it knew then. */
  readonly isFirstEdition: boolean;
  readonly decorations: Decorations;
  readonly packageName: string;
  readonly nullability: string;
  readonly uriType: string;
  readonly integerType: string;
  readonly logsUnknownKeys: boolean;
  readonly hasSetters: boolean;
}

/** Spells classes as one file must, and notes what it imports. */
export class FileScope {
  readonly context: JavaContext;
  readonly imports = new Set(["com.google.gson.annotations.JsonAdapter"]);
  usesDeprecated = false;
  readonly #host: Declaration;
  /** The file's nested classes and those that it inherits, which hide others of the same names. */
  readonly #nested: ReadonlySet<string>;

  constructor(host: Declaration, context: JavaContext) {
    this.context = context;
    this.#host = host;
    const line = host.kind === "model" ? context.subclasses.lineOf(host) : [host];
    this.#nested = new Set(line.flatMap((each) => namesNestedIn(each, context.hosts, context.names)));
  }

  nameOf(declaration: Declaration): string {
    return ascii(this.#simple(declaration));
  }

  /** A platform class, qualified if a generated one has its name. */
  platform(qualified: string): string {
    const simple = qualified.slice(qualified.lastIndexOf(".") + 1);
    if (this.context.names.topLevel.has(simple) || this.#nested.has(simple)) return qualified;
    this.imports.add(qualified);
    return simple;
  }

  /** A generated class, qualified as far as this file needs. */
  generated(type: Model | Enum | Union): string {
    const host = hostOf(type);
    this.usesDeprecated ||= host !== this.#host && (type.deprecated || host.deprecated);
    const path = host === this.#host || host === type ? [type] : [host, type];
    const isHidden = host !== this.#host && this.#nested.has(this.#simple(host));
    return [...(isHidden ? [this.context.packageName] : []), ...path.map((each) => this.nameOf(each))].join(".");
  }

  /** The annotation and a space, or nothing when annotations are off. */
  nullability(isNullable: boolean): string {
    const from = ANNOTATION_PACKAGES[this.context.nullability];
    return from === undefined ? "" : `@${this.platform(`${from}.${isNullable ? "Nullable" : "NonNull"}`)} `;
  }

  /** What `violations()` gives; empty where there is no such method. */
  violationsType(): string {
    return this.context.settings.rules ? `${this.platform("java.util.List")}<PlankModelRuntime.Violation>` : "";
  }

  #simple(declaration: Declaration): string {
    const name = this.context.names.simple.get(declaration);
    if (name === undefined) throw new Error(`The ${declaration.kind} "${declaration.name}" has no Java class.`);
    return name;
  }
}
