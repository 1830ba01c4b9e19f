/** Thrown out of a translation. The message completes "the pattern cannot be checked, because". */
export class Unportable extends Error {}
