import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { tempFolder, writeFiles } from "./folders.ts";
import { runTool } from "./run-tool.ts";

const require = createRequire(import.meta.url);

export interface TypeProblem {
  path: string;
  /** The text of the offending line. */
  line: string;
  message: string;
}

type Files = ReadonlyMap<string, string>;

const FLOWS = {
  modern: { binary: "flow-bin", command: "full-check", config: "builtin_lib=core-only" },
  legacy: { binary: "flow-bin-legacy", command: "check", config: "exact_by_default=false" },
};

/** Those of React Native's template. */
const FLOW_STRICT = `[strict]
deprecated-type
nonstrict-import
sketchy-null
unclear-type
unsafe-getters-setters
untyped-import
untyped-type-import
`;

/** Errors and warnings of the Flow release that takes this syntax. An unused suppression is a warning. */
export async function flowProblems(files: Files, syntax: "modern" | "legacy"): Promise<TypeProblem[]> {
  const { binary, command, config } = FLOWS[syntax];
  const cwd = tempFolder();
  writeFiles(cwd, new Map([...files, [".flowconfig", `[options]\n${config}\n${FLOW_STRICT}`]]));
  const flags = ["--json", "--strip-root", "--include-warnings", "--show-all-errors", "--max-workers", "1"];
  const { stdout, stderr } = await runTool(require(binary), [command, ...flags, "--temp-dir", tempFolder()], { cwd });
  const { errors } = stdout ? JSON.parse(stdout) : { errors: undefined };
  if (!errors) throw new Error(`Flow did not run:\n${stdout}${stderr}`);
  return errors.map(({ message: [{ path, line, descr }] }) => problem(files, path, line, descr));
}

export async function typeScriptProblems(files: Files, resolution: "nodenext" | "bundler"): Promise<TypeProblem[]> {
  const compilerOptions = {
    strict: true,
    // The second run shows that the types hold without the optional checks too.
    exactOptionalPropertyTypes: resolution === "nodenext",
    verbatimModuleSyntax: true,
    isolatedModules: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    noImplicitReturns: true,
    noPropertyAccessFromIndexSignature: resolution === "nodenext",
    noUncheckedIndexedAccess: resolution === "nodenext",
    erasableSyntaxOnly: true,
    noEmit: true,
    lib: ["es2020"],
    types: [],
    module: resolution === "bundler" ? "esnext" : resolution,
    moduleResolution: resolution,
  };
  const cwd = tempFolder();
  writeFiles(cwd, files);
  writeFiles(cwd, { "tsconfig.json": JSON.stringify({ compilerOptions }), "package.json": '{"type": "module"}' });
  const tsc = join(dirname(require.resolve("typescript/package.json")), "bin/tsc");
  const { ok, stdout, stderr } = await runTool(process.execPath, [tsc, "--pretty", "false"], { cwd });
  const found = [...stdout.matchAll(/^(.+?)\((\d+),\d+\): error (.*)/gm)];
  if (!ok && found.length === 0) throw new Error(`tsc did not run:\n${stdout}${stderr}`);
  return found.map(([, path, line, message]) => problem(files, path, Number(line), message));
}

function problem(files: Files, path: string, line: number, message: string): TypeProblem {
  return { path, line: files.get(path)?.split("\n")[line - 1] ?? "", message };
}
