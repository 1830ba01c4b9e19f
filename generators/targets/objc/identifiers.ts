export { isIdentifier } from "../common/identifiers.ts";
