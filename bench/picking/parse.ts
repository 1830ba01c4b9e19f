// Parses one file as the generator does, into nodes that know their positions.
import fs from "node:fs";
import { tuneForShortRun } from "../../generators/cli/engine.ts";
import { parseSource } from "../../generators/schema/text/parse.ts";

tuneForShortRun();
const [path = ""] = process.argv.slice(2);
process.exitCode = parseSource({ path, text: fs.readFileSync(path, "utf8") }).ok ? 0 : 1;
