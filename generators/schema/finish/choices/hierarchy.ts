import type { Declaration, Model } from "../../../model/graph.ts";
import type { Reader } from "../../types/reading.ts";
import type { Group } from "./claims.ts";

/** Parents and children as the schemas state them, which includes the children that could not be subclasses. */
export class Hierarchy {
  private readonly reader: Reader;
  private readonly children = new Map<Model, Model[]>();

  constructor(reader: Reader) {
    this.reader = reader;
    for (const model of reader.origins.keys()) {
      const parent = model.kind === "model" ? reader.statedParents.get(model) : undefined;
      if (parent && model.kind === "model") this.children.set(parent, [...(this.children.get(parent) ?? []), model]);
    }
  }

  /** The model and its ancestors, nearest first. */
  lineOf(model: Model): Model[] {
    const line = new Set([model]);
    for (const each of line) line.add(this.reader.statedParents.get(each) ?? each);
    return [...line];
  }

  descendantsOf(model: Model): Model[] {
    const found = new Set([model]);
    for (const each of found) for (const child of this.children.get(each) ?? []) found.add(child);
    return [...found].slice(1);
  }

  /** Those of the model and its ancestors that have a discriminator, eldest first. */
  groupsOf(model: Model): Group[] {
    const groups = this.lineOf(model).map((each) => ({
      declaration: each,
      keyword: this.reader.discriminators.get(each),
    }));
    return groups.filter(({ keyword }) => keyword).reverse();
  }

  isDiscriminated(declaration: Declaration): declaration is Model {
    return declaration.kind === "model" && this.reader.discriminators.size > 0 && this.groupsOf(declaration).length > 0;
  }
}
