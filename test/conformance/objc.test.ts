import { objcPropertyName } from "../../generators/targets/objc/property-names.ts";
import { runTrips } from "../support/objc.ts";
import { render } from "../support/render.ts";
import { describeConformance } from "./suite.ts";

describeConformance({
  async run(projects, trips) {
    const files = new Map<string, string>();
    const combining = new Set<string>();
    for (const { prefix, schemas, settings } of projects) {
      const rendered = render("objc", schemas, { classPrefix: prefix, settings }).files;
      for (const [name, text] of rendered) {
        files.set(name, text);
        // Such a model rightly grows when it is merged with itself.
        if (name.startsWith(prefix) && /PlankArrayOf.*PlankCombine/.test(text)) combining.add(prefix);
      }
    }
    const asked = trips.map(({ prefix, type, holders, ...rest }) => ({
      ...rest,
      className: prefix + type,
      holders: holders && Object.fromEntries(holders.map((key) => [key, objcPropertyName(key)])),
      mergesWithItself: !combining.has(prefix),
    }));
    return runTrips(files, asked).map(({ holds, ...rest }, index) => {
      const bare = ([key, name]) => [key, name?.slice(trips[index].prefix.length) ?? null];
      return { ...rest, holds: holds && Object.fromEntries(Object.entries(holds).map(bare)) };
    });
  },
});
