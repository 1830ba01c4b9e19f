export { changeJsonFile } from "../pipeline/config-edits.ts";
