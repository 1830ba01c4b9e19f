import { describe } from "vitest";
import { hostName } from "../../generators/targets/common/type-names.ts";
import { optionsOf } from "../../generators/targets/json-types/narrowing.ts";
import { propertiesOf } from "../../generators/targets/json-types/properties.ts";
import { caseNames } from "../../generators/targets/json-types/runtime/declaration-shape.ts";
import { typeContext } from "../../generators/targets/json-types/type-context.ts";
import { TYPESCRIPT } from "../../generators/targets/typescript/language.ts";
import { graphOf, render } from "../support/render.ts";
import { bundle, evaluateOnHermes, evaluateOnNode } from "../targets/json-types/engines.ts";
import { answer } from "./javascript-trip.ts";
import type { Project, Trip } from "./subject.ts";
import { describeConformance } from "./suite.ts";

describe.each([
  ["typescript", "wire", "Node", evaluateOnNode],
  ["typescript", "camel", "Hermes", evaluateOnHermes],
  ["flow", "wire", "Hermes", evaluateOnHermes],
  ["flow", "camel", "Node", evaluateOnNode],
])("%s with %s keys, on %s", (target, keys, _engine, evaluate) => {
  describeConformance({
    demandsRequired: true,
    roundsNumbers: true,
    isPlainData: true,
    async run(projects, trips) {
      const files = new Map<string, string>();
      const entry = projects.map(({ prefix, schemas, settings }) => {
        const rendered = render(target, schemas, { runtime: true, keys, classPrefix: prefix, settings }).files;
        for (const [path, text] of rendered) files.set(`${prefix}/${path}`, text);
        const modules = [...rendered.keys()].filter((path) => path.includes(".runtime."));
        return modules.map((path) => `export * from "./${prefix}/${path}";`).join("\n");
      });
      const asked = trips.map((trip) => ({ ...trip, holders: trip.holders && holdersOf(trip, projects, keys) }));
      const script = await bundle(files, entry.join("\n"));
      return evaluate(script, `${JSON.stringify(asked)}.map((trip) => (${answer})(bundled, trip))`);
    },
  });
});

/** For each of the trip's holders, its property, and the `match` functions that lead to its model. */
function holdersOf({ prefix, type, holders }: Trip, projects: Project[], keys: string) {
  const { schemas, settings } = projects.find((project) => project.prefix === prefix);
  const graph = graphOf(schemas, settings);
  const context = typeContext(graph, { runtime: true, keys, classPrefix: prefix }, TYPESCRIPT, "");
  const describeType = (held, followsFamily = true) => {
    const className = held.kind === "model" ? hostName(held, "") : null;
    const match = context.runtime.values.get(held)?.all.findLast(({ role }) => role === "match")?.name;
    if (!match || !followsFamily) return { className };
    const cases = optionsOf(held).types.map((each) => describeType(each, held.kind === "union"));
    return { match, cases: caseNames(held).map((name, index) => [name, cases[index]]) };
  };
  const model = graph.declarations.find((each) => each.kind === "model" && hostName(each, "") === type);
  return propertiesOf(model, context)
    .filter(({ key }) => holders.includes(key))
    .map((property) => ({ key: property.key, name: property.name, type: describeType(property.type) }));
}
