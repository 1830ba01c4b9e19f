import fs from "node:fs";
import path from "node:path";
import { render } from "../support/render.ts";
import { buildSwift } from "../support/swift.ts";
import { describeConformance } from "./suite.ts";

const DRIVER = fs.readFileSync(path.join(import.meta.dirname, "swift.driver.swift"), "utf8");

describeConformance({
  demandsRequired: true,
  async run(projects, trips) {
    const files = projects.flatMap(({ prefix, schemas, settings }) => [
      ...render("swift", schemas, { classPrefix: prefix, settings }).files,
    ]);
    const names = new Set(trips.map(({ prefix, type }) => prefix + type));
    const table = [...names].map((name) => `"${name}": ${name}.self`).join(",\n");
    const types = `let modelTypes: [String: any SchemaModel.Type] = [${table}]\n`;
    const program = await buildSwift([...files, ["types.swift", types], ["main.swift", DRIVER]]);
    return JSON.parse(await program(JSON.stringify(trips)));
  },
});
