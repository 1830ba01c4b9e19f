import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { tempFolder, writeFiles } from "./folders.ts";
import { run, Toolchain } from "./objc/toolchain.ts";

/** Paths in one flat folder and their text, as `render` gives them. */
type Files = Map<string, string> | Record<string, string>;

export interface BuildOptions {
  sanitize?: boolean;
  /** Links the stand-ins for UIKit and Mantle. Their headers can always be imported. */
  standIns?: boolean;
}

const SUPPORT = path.join(import.meta.dirname, "objc");
const RUNTIME = "PlankModelRuntime.m";
const WARNINGS = ["-Wall", "-Wextra", "-Werror", "-Wstrict-selector-match", "-Wnullable-to-nonnull-conversion"];
const INCLUDES = ["-I", path.join(SUPPORT, "include"), "-I", path.join(SUPPORT, "stand-ins")];

let shared: Toolchain;
function toolchain() {
  shared ??= new Toolchain(process.env.MODELWRIGHT_TEST_FOLDER ?? fs.mkdtempSync(path.join(os.tmpdir(), "objc-")));
  return shared;
}

function sourcesIn(files: Files, extension: string) {
  return [...(files instanceof Map ? files.keys() : Object.keys(files))].filter((name) => name.endsWith(extension));
}

function compiledOnce(source: string, flags: string[], sanitize = false) {
  const tools = toolchain();
  const key = [fs.readFileSync(source, "utf8"), sanitize];
  return tools.cached("reusable.o", key, (object) => tools.compile(source, flags, object));
}

/**
 * Compiles the files' classes as one unit, with warnings as errors, and links them with `client`: the text of a program,
 * which may import "testing.h". Gives the program's path.
 */
export function buildObjc(files: Files, client: string, { sanitize, standIns }: BuildOptions = {}) {
  const tools = toolchain();
  const folder = writeFiles(tempFolder(), files);
  const inFolder = (name: string) => path.join(folder, name);
  const sanitizers = sanitize ? ["-fsanitize=address", "-g"] : [];
  const flags = [...WARNINGS, ...sanitizers, ...INCLUDES, "-iquote", folder];
  const classes = sourcesIn(files, ".m").filter((name) => name !== RUNTIME);
  const unit = classes.map(
    (name) => `#pragma clang diagnostic push\n#import "${name}"\n#pragma clang diagnostic pop\n`,
  );
  writeFiles(folder, { "all-classes.m": unit.join(""), "client-program.m": client });
  const reusable = (source: string) => compiledOnce(source, flags, sanitize);
  const objects = [
    reusable(inFolder(RUNTIME)),
    reusable(path.join(SUPPORT, "testing.m")),
    ...(standIns ? [reusable(path.join(SUPPORT, "stand-ins/stand-ins.m"))] : []),
    tools.compile(inFolder("all-classes.m"), flags),
    tools.compile(inFolder("client-program.m"), [...flags, ...tools.clientFlags]),
  ];
  return tools.link(objects, inFolder("program"), sanitizers);
}

/** As `buildObjc`, for packages. Each sees only its own headers, and the client sees them all. */
export function buildPackages(packages: Files[], client: string) {
  const tools = toolchain();
  const flags = [...WARNINGS, ...INCLUDES];
  const folders = packages.map((files) => writeFiles(tempFolder(), files));
  const includes = folders.map((folder) => ["-I", path.join(folder, "Sources/include")]);
  const objects = packages.flatMap((files, index) =>
    sourcesIn(files, ".m").map((name) =>
      tools.compile(path.join(folders[index], name), [...flags, ...includes[index]]),
    ),
  );
  const source = path.join(writeFiles(tempFolder(), { "client.m": client }), "client.m");
  const own = [
    compiledOnce(path.join(SUPPORT, "testing.m"), flags),
    tools.compile(source, [...flags, ...includes.flat()]),
  ];
  return tools.link([...objects, ...own], `${source}.program`);
}

/** Gives what the program prints, and throws if it fails. */
export function runProgram(program: string, args: string[] = []): string {
  return run(program, args, { env: { ...process.env, ASAN_OPTIONS: "detect_leaks=0" } });
}

/** Builds and runs a client. One that imports "testing.h" can end in `RUN_TESTS`, and fails if a check does. */
export function runObjc(files: Files, client: string, options?: BuildOptions) {
  return runProgram(buildObjc(files, client, options));
}

/** What clang's static analyzer says of the implementations. */
export function analyze(files: Files) {
  const folder = writeFiles(tempFolder(), files);
  const sources = sourcesIn(files, ".m").map((name) => path.join(folder, name));
  const flags = [
    "--analyze",
    "--analyzer-output",
    "text",
    "-Xclang",
    "-analyzer-werror",
    "-Xclang",
    "-analyzer-checker=osx",
  ];
  // With its usual limit on the paths through a function, it takes minutes.
  flags.push("-Xclang", "-analyzer-config", "-Xclang", "max-nodes=30000");
  return toolchain().clang([...flags, ...INCLUDES, ...sources]);
}

/** Throws unless each header compiles alone, as Objective-C++ too, and so does each implementation. */
export function checkEachFileAlone(files: Files, moreFlags: string[] = []) {
  const tools = toolchain();
  const folder = writeFiles(tempFolder(), files);
  const flags = [...WARNINGS, ...moreFlags, ...INCLUDES, "-iquote", folder];
  writeFiles(folder, { "prefix.pch": "#import <Foundation/Foundation.h>\n" });
  const importers = sourcesIn(files, ".h").map((name) => [`${name}.importer`, `#import "${name}"\n`]);
  writeFiles(folder, new Map(importers));
  const importerNames = importers.map(([name]) => name);
  const languages = { "objective-c": [...importerNames, ...sourcesIn(files, ".m")], "objective-c++": importerNames };
  for (const [language, names] of Object.entries(languages)) {
    const standard = language === "objective-c++" ? ["-std=gnu++20"] : [];
    const prefix = path.join(folder, `${language}.gch`);
    tools.clang([...flags, ...standard, "-x", `${language}-header`, path.join(folder, "prefix.pch"), "-o", prefix]);
    const sources = names.map((name) => path.join(folder, name));
    tools.clang([...flags, ...standard, "-fsyntax-only", "-include-pch", prefix, "-x", language, ...sources]);
  }
}

export interface RoundTrip {
  /** A model's class, or an ADT's. */
  className: string;
  payload: unknown;
  /** Strict unless false. */
  strict?: boolean;
}

export interface RoundTripResult {
  /** The dictionary form. Absent if strict parsing refused the payload. */
  json?: unknown;
  /** `keyPath: reason`. Lenient parsing may give it beside `json`. */
  error?: string;
  /** What else went wrong: the model did not equal its own copy from an archive or a builder. */
  broken?: string;
}

/** Compiles the files once, and hands the trips to round-trip.m. */
export function runTrips(files: Files, trips: object[], options?: BuildOptions) {
  const program = buildObjc(files, fs.readFileSync(path.join(SUPPORT, "round-trip.m"), "utf8"), options);
  const input = path.join(path.dirname(program), "trips.json");
  fs.writeFileSync(input, JSON.stringify(trips));
  return JSON.parse(runProgram(program, [input]));
}

/** Parses each payload and gives its dictionary form. */
export function roundTripObjc(files: Files, trips: RoundTrip[], options?: BuildOptions): RoundTripResult[] {
  const asText = trips.map(({ className, payload, strict = true }) => ({
    className,
    json: JSON.stringify(payload),
    strict,
  }));
  return runTrips(files, asText, options).map(({ json, ...rest }) => ({ ...rest, json: json && JSON.parse(json) }));
}
