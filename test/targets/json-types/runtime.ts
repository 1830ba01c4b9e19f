import { render } from "../../support/render.ts";
import { loadRuntime } from "./engines.ts";

/** The generated functions. The two languages share them, and the conformance suite runs both. */
export function runtimeOf(schemas, options = {}) {
  return loadRuntime(render("typescript", schemas, { runtime: true, ...options }).files);
}

export function valueIn(result) {
  if (!result.ok) throw new Error(JSON.stringify(result.errors));
  return result.value;
}

export const pathsOf = (violations) => violations.map(({ path }) => path);
