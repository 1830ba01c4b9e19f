// Swift beside plain structs and quicktype's. `decoding` or `building` runs one part; `large` builds up to 1,000 models.
// The builds are measured with GNU time and size.
import { compareBuilds, growBuild } from "./building.ts";
import { compareDecoding } from "./decoding.ts";

const [part, ...counts] = process.argv.slice(2);

if (part !== undefined && !["decoding", "building", "large"].includes(part)) {
  console.error(`There is no part "${part}". The parts are decoding, building and large.`);
  process.exit(2);
}
if (part === undefined || part === "decoding") await compareDecoding();
if (part === undefined || part === "building") await compareBuilds(2, 12);
if (part === "large") await growBuild(counts.length > 0 ? counts.map(Number) : [250, 1000]);
