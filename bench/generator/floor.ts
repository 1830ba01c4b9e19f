// The least that any generator must do: read and parse the schemas, and write as many files of the same sizes.
import fs from "node:fs";

for (const name of fs.readdirSync("schemas")) JSON.parse(fs.readFileSync(`schemas/${name}`, "utf8"));
const files: { name: string; size: number }[] = JSON.parse(fs.readFileSync("sizes.json", "utf8"));
const filler = Buffer.alloc(
  files.reduce((most, { size }) => Math.max(most, size), 0),
  "x",
);
for (const folder of ["objc", "flow"]) fs.mkdirSync(`generated/${folder}`, { recursive: true });
for (const { name, size } of files) fs.writeFileSync(`generated/${name}`, filler.subarray(0, size));
