import ejs from "ejs";
import { type Diagnostic, error, type SourceText } from "../model/diagnostics.ts";
import { checksumOf } from "../project/header.ts";
import { type Precompiled, precompiled } from "./precompiled.ts";
import { explainCompileError, explainRenderError } from "./template-errors.ts";
import { BUILT_IN, plainTextOf, type TemplateSet } from "./template-set.ts";

/** Thrown out of a template, through those that include it. */
export class TemplateFailure extends Error {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message);
    this.diagnostic = diagnostic;
  }
}

interface Template {
  readonly source: SourceText;
  readonly plainText: string | undefined;
  readonly precompiled: Precompiled | undefined;
  /** By the names of its variables. Binding those at compile time is several times faster than EJS's `with`. */
  readonly compiled: Map<string, ejs.TemplateFunction>;
}

/** Compiles and runs one target's templates. */
export class Templates {
  private readonly set: TemplateSet;
  private readonly byName = new Map<string, Template>();

  constructor(set: TemplateSet) {
    this.set = set;
  }

  render(name: string, view: object, more?: object): string {
    const include = (partial: string, extra?: object): string =>
      extra ? this.render(partial, variables, extra) : this.run(partial, variables);
    const variables: ejs.Data = { indent, ...view, ...more, include };
    return this.run(name, variables);
  }

  private run(name: string, variables: ejs.Data): string {
    const template = this.byName.get(name) ?? this.load(name);
    if (template.plainText !== undefined) return template.plainText;
    try {
      if (template.precompiled) return template.precompiled.run(variables);
    } catch (thrown) {
      // Running it again, as EJS compiles it, gives the line.
      if (thrown instanceof TemplateFailure) throw thrown;
    }
    const signature = Object.keys(variables).join();
    const compiled = template.compiled.get(signature) ?? compile(template, signature);
    try {
      return compiled(variables);
    } catch (thrown) {
      throw thrown instanceof TemplateFailure
        ? thrown
        : new TemplateFailure(explainRenderError(template.source, thrown));
    }
  }

  private load(name: string): Template {
    const read = this.set.read(name.replace(/\.ejs$/, ""));
    if (!read) throw new Error(`there is no template "${name}"`);
    if (!read.ok) throw new TemplateFailure(read.diagnostics[0] ?? error(name, "cannot read it"));
    const source = { path: read.value.path, text: read.value.text.replaceAll("\r\n", "\n") };
    const built = source.path.startsWith(BUILT_IN) ? precompiled(source.path.slice(BUILT_IN.length)) : undefined;
    const isCurrent = built !== undefined && built.checksum === checksumOf(source.text);
    const template = {
      source,
      plainText: plainTextOf(source.text),
      precompiled: isCurrent ? built : undefined,
      compiled: new Map(),
    };
    this.byName.set(name, template);
    return template;
  }
}

function indent(text: string): string {
  return text.replace(/^(?=.)/gm, "    ");
}

function compile({ source, compiled }: Template, signature: string): ejs.TemplateFunction {
  const options = {
    strict: true,
    // Besides giving line numbers, this opens the block in which our `include` shadows EJS's slower one.
    compileDebug: true,
    destructuredLocals: signature.split(","),
    unsafePrototypeLocals: true,
    escape: (value: unknown): string => (typeof value === "string" ? value : String(value ?? "")),
  };
  try {
    const template = ejs.compile(source.text, options);
    compiled.set(signature, template);
    return template;
  } catch (thrown) {
    throw new TemplateFailure(explainCompileError(source, thrown));
  }
}
