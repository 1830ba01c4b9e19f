// Compiles Objective-C with ARC: against Apple's Foundation on macOS, and elsewhere against Debian's GNUstep
// (clang libgnustep-base-dev libblocksruntime-dev gobjc). The benchmark uses it too.
import { type SpawnSyncOptions, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

const GNUSTEP = path.join(import.meta.dirname, "gnustep");
const IS_APPLE = process.platform === "darwin";
/** A macro, since ARC would retain and autorelease what an inline function returns. Apple's function does neither. */
const GET_CLASS = `static inline void *class_slot(void *object) { static void *none; return object ? object : (void *)&none; }
#define object_getClass(object) (*(__unsafe_unretained Class *)class_slot((__bridge void *)(object)))`;

export function run(command: string, args: readonly string[], options: SpawnSyncOptions = {}): string {
  const result = spawnSync(command, args, { maxBuffer: 2 ** 30, ...options, encoding: "utf8" });
  if (result.error) throw new Error(`cannot run ${command}: ${result.error.message}`);
  if (result.status === 0) return result.stdout;
  const ending = result.signal ?? `exit ${result.status}`;
  throw new Error(`${command} failed (${ending})\n${result.stderr.slice(0, 6000)}${result.stdout.slice(-2000)}`);
}

/** `cache` is a folder for what several programs share. Processes may use it at the same time. */
export class Toolchain {
  /** For code written on a Mac. Generated code must compile without them. */
  readonly clientFlags = IS_APPLE ? [] : ["-include", "apple-names.h"];
  private readonly cache: string;
  private readonly gccInclude = IS_APPLE ? "" : run("gcc", ["-print-file-name=include"]).trim();
  private readonly flags: string[];

  constructor(cache: string) {
    this.cache = cache;
    this.flags = IS_APPLE ? ["-fobjc-arc"] : this.gnustepFlags();
  }

  /** Makes the file once for each key. */
  cached(name: string, key: unknown, make: (file: string) => void): string {
    const file = path.join(this.cache, `${createHash("sha1").update(JSON.stringify(key)).digest("hex")}-${name}`);
    if (fs.existsSync(file)) return file;
    const unfinished = `${file}.${process.pid}`;
    make(unfinished);
    fs.renameSync(unfinished, file);
    return file;
  }

  clang(args: readonly string[]): string {
    return run("clang", [...this.flags, ...args]);
  }

  compile(source: string, flags: readonly string[], object = `${source}.o`): string {
    this.clang([...flags, "-c", source, "-o", object]);
    return object;
  }

  link(objects: readonly string[], program: string, flags: readonly string[] = []): string {
    run("clang", [
      ...flags,
      ...objects,
      "-o",
      program,
      ...(IS_APPLE ? ["-framework", "Foundation"] : this.gnustepLibraries()),
    ]);
    return program;
  }

  private gnustepFlags(): string[] {
    // GCC's runtime.h reads an object's class in a way that ARC forbids.
    const patched = path.join(this.cache, `gcc-${process.pid}`);
    fs.mkdirSync(path.join(patched, "objc"), { recursive: true });
    for (const name of ["runtime.h", "objc.h", "objc-decls.h"]) {
      const text = fs.readFileSync(path.join(this.gccInclude, "objc", name), "utf8");
      const fixed = text.replace(/static inline Class\s+object_getClass \(id object\)[^}]*\}/, GET_CLASS);
      fs.writeFileSync(path.join(patched, "objc", name), fixed);
    }
    return [
      ...["-fobjc-runtime=gnustep-1.8", "-fobjc-arc", "-fblocks", "-fno-objc-exceptions"],
      ...["-Xclang", "-fobjc-dispatch-method=legacy", "-fconstant-string-class=NSConstantString"],
      ...[patched, path.join(GNUSTEP, "include"), "/usr/include/GNUstep"].flatMap((folder) => ["-isystem", folder]),
      ...["-idirafter", this.gccInclude],
    ];
  }

  private gnustepLibraries(): string[] {
    // The bridge comes last: it loads the classes of the objects before it.
    const objects = ["apple-methods.m", "weak-references.c", "arc-bridge.c"].map((name) => {
      const source = path.join(GNUSTEP, name);
      return this.cached(`${name}.o`, name, (object) => {
        if (name.endsWith(".m")) this.compile(source, [], object);
        else run("clang", ["-O2", "-idirafter", this.gccInclude, "-c", source, "-o", object]);
      });
    });
    const gccLibraries = path.dirname(run("gcc", ["-print-file-name=libobjc.so"]).trim());
    const libraries = ["-lBlocksRuntime", "-lgnustep-base", `-L${gccLibraries}`, "-lobjc", "-lm"];
    return [...objects, "-Wl,--wrap=__objc_exec_class", ...libraries];
  }
}
