// `npm run bench -- NAME` runs bench/NAME/run.ts with the remaining arguments. With no name, it times the generator.
import fs from "node:fs";
import path from "node:path";

const names = fs
  .readdirSync(import.meta.dirname)
  .filter((each) => fs.existsSync(path.join(import.meta.dirname, each, "run.ts")));
const isNamed = process.argv[2]?.startsWith("-") === false;
const [name = "generator"] = isNamed ? process.argv.splice(2, 1) : [];

if (names.includes(name)) {
  await import(`./${name}/run.ts`);
} else {
  console.error(`There is no benchmark "${name}". The benchmarks are ${names.join(", ")}.`);
  process.exitCode = 2;
}
