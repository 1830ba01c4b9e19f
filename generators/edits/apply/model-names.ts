import { nameKey, pascalCase, snakeCase } from "../../model/words.ts";
import { pathKey } from "../schema/schema-set.ts";

const MAX_BYTES = 120;
const WINDOWS_DEVICES = /^(?:con|prn|aux|nul|com\d|lpt\d)$/;

/** Why a model cannot have this name. Its file is named by its letters and digits alone, so it stays in its folder. */
export function modelNameProblem(name: string): string | undefined {
  if (/[/\\]|\.\.|^[a-z]:/i.test(name)) return "a model's name cannot be a path";
  if (/\.(?:json|ya?ml)$/i.test(name)) return "a model's name has no file extension";
  return /\p{L}/u.test(name) ? fileNameProblem(snakeCase(name)) : "a model's name needs a letter";
}

/** `shop/cart` is the model `cart` in the subfolder `shop`. */
export function splitModelName(text: string): { folders: string[]; name: string } {
  const folders = text.split("/");
  return { name: folders.pop() ?? "", folders };
}

/** Whether `text` names the new model called `name`, with or without its folders. */
export function isNameOf(text: string, name: string): boolean {
  return pathKey(text) === pathKey(name) || pathKey(text) === nameKey(splitModelName(name).name);
}

/** As `modelNameProblem`, for a name that may start with subfolders of the schemas folder. */
export function newModelProblem(text: string): string | undefined {
  const { folders, name } = splitModelName(text);
  const isPlain = (folder: string): boolean => /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*(?<!\.)$/u.test(folder);
  if (!folders.every((folder) => isPlain(folder) && folder !== "node_modules")) {
    return "a model's path must stay in the schemas folder, and name its subfolders plainly, as in shop/cart";
  }
  return folders.map((folder) => fileNameProblem(folder.toLowerCase())).find(Boolean) ?? modelNameProblem(name);
}

function fileNameProblem(stem: string): string | undefined {
  if (Buffer.byteLength(stem) > MAX_BYTES) return "the name is too long for a file";
  return WINDOWS_DEVICES.test(stem) ? `Windows allows no file called "${stem}"` : undefined;
}

/** A hand-written schema keeps its habit: `PinBoard`, `pin-board` or `pin_board`. */
export function spelledLike(example: string, name: string): string {
  if (/^\p{Lu}/u.test(example)) return pascalCase(name);
  return example.includes("-") ? snakeCase(name).replaceAll("_", "-") : snakeCase(name);
}
