import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { readTree, tempFolder, writeFiles } from "./folders.ts";
import { runTool } from "./run-tool.ts";

const GSON_JAR = process.env.GSON_JAR ?? "/usr/share/java/gson.jar";
const SUPPORT = join(import.meta.dirname, "../fixtures/java");
const QUICK_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

export interface RoundTrip {
  /** The class's binary name: `shop.Order`. */
  type: string;
  /** JSON text, so that numbers keep their spelling. */
  json: string;
  strict?: boolean;
}

/** Compiles as Java 8 in ASCII, with every warning an error, beside stand-ins for the Android and OkHttp classes. */
export async function compileJava(sources: Iterable<readonly [string, string]>) {
  if (!existsSync(GSON_JAR)) throw new Error(`No Gson at ${GSON_JAR}. Install libgoogle-gson-java, or set GSON_JAR.`);
  const cwd = tempFolder();
  const files = new Map([...sources, ...new Map(Object.entries(readTree(SUPPORT)))]);
  writeFiles(cwd, files);
  writeFiles(cwd, { "sources.txt": [...files.keys()].map((path) => JSON.stringify(path)).join("\n") });
  const flags = ["--release", "8", "-Xlint:all,-options", "-Werror", "-encoding", "ASCII", "-d", "classes"];
  const jvm = QUICK_START.map((flag) => `-J${flag}`);
  const compiled = await runTool("javac", [...jvm, ...flags, "-cp", GSON_JAR, "@sources.txt"], { cwd });
  if (!compiled.ok) throw new Error(`javac failed:\n${compiled.stderr}`);

  async function print(main: string, input = "") {
    const args = [...QUICK_START, "-cp", ["classes", GSON_JAR].join(delimiter), main];
    const { ok, stdout, stderr } = await runTool("java", args, { cwd, input });
    if (!ok) throw new Error(`${main} failed:\n${stderr}`);
    return stdout;
  }

  const run = async (main: string, input: unknown) => JSON.parse(await print(main, JSON.stringify(input)));

  return {
    /** Gives what a program prints. */
    print,
    /** Gives a program JSON on standard input, and reads JSON from its output. */
    run,
    /** Calls each public static method of the classes. Gives `ok` or a stack trace by `Class.method`. */
    check: (classes: readonly string[]): Promise<Record<string, string>> => run("support.Checks", classes),
    /** Parses each payload and writes it again. */
    roundTrip: (trips: readonly RoundTrip[]): Promise<{ json?: string; error?: string }[]> =>
      run("support.RoundTrips", trips),
  };
}

/** Puts one rendering's files in a folder, so that several compile together. */
export function inFolder(folder: string, files: ReadonlyMap<string, string>): [string, string][] {
  return Array.from(files, ([path, text]) => [`${folder}/${path}`, text]);
}
