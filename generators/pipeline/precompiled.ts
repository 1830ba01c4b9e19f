/** A built-in template as the build compiled it. It keeps no line numbers. */
export interface Precompiled {
  /** Of the text that it was compiled from. */
  readonly checksum: string;
  run(variables: object): string;
}

/** By the template's path in the package. The build replaces this for the command, which then has no compiling to do. */
export function precompiled(_file: string): Precompiled | undefined {
  return undefined;
}
