import type { Metafile } from "esbuild";
import fs from "fs-extra";

/** The licence of each package that has code in these bundles. */
export function licencesOf(bundles: readonly Metafile[]): string {
  const inputs = bundles.flatMap(({ outputs }) => Object.values(outputs).flatMap((each) => Object.keys(each.inputs)));
  const folders = inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  return [...new Set(folders)].sort().map(licenceOf).join("\n\n");
}

function licenceOf(folder: string): string {
  const { name, license }: { name: string; license: string } = fs.readJsonSync(`${folder}/package.json`);
  const file = fs.readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return `${name}\n\n${file ? fs.readFileSync(`${folder}/${file}`, "utf8") : license}`;
}
