import type { Settings } from "../../generators/model/settings.ts";

/** Schemas to render together. A subject builds all the projects of a run into one program, so each has a prefix. */
export interface Project {
  /** The `classPrefix` to render with. */
  prefix: string;
  /** As `render` takes them. */
  schemas: Record<string, object | string>;
  settings: Partial<Settings>;
}

/** One thing to do with a payload. JSON travels as text, so that numbers keep their digits. */
export interface Trip {
  prefix: string;
  /** A model's name in PascalCase, without the prefix. */
  type: string;
  json: string;
  /** Parse strictly, not leniently. */
  strict?: boolean;
  /** A second payload, parsed leniently, to compare with the first and to merge into it. */
  other?: string;
  /** Keys of fields that hold a model, alone or as a variant, whose names are wanted. */
  holders?: string[];
  /** List the leniently parsed model's violations. Only asked of projects with `rules`. */
  check?: boolean;
}

export interface Result {
  /** What the parsed model writes. Absent if parsing refused the payload. */
  json?: string;
  /** Why it refused, starting with the key path. */
  error?: string;
  /**
   * Set if a copy of the model differs from it in equality, hash or JSON. Subjects try every way to copy that they
   * have: an untouched builder, a merge with itself, an archive.
   */
  broken?: string;
  equal?: boolean;
  merged?: string;
  /** For each of `holders`: the name (as `type`) of the model's own class, or null if the field holds no known model. */
  holds?: Record<string, string | null>;
  /** The key path of each violation, such as `lines[0].sku`; empty for the model itself. */
  violations?: string[];
}

/** A target under test. */
export interface Subject {
  /** Renders and compiles the projects, and gives a result for each trip, in order. */
  run(projects: Project[], trips: Trip[]): Promise<Result[]>;
  /** Its required fields cannot be empty, so even lenient parsing refuses a payload that leaves one so. */
  demandsRequired?: boolean;
  /** It is handed numbers as doubles, so they are compared as doubles. */
  roundsNumbers?: boolean;
  /** Its values are plain data, with no equality or classes of their own, so `equal` is not asked of it. */
  isPlainData?: boolean;
}
