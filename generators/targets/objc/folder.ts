export const RUNTIME_NAME = "PlankModelRuntime";

/** Where the files go in the output folder, and how they import each other: flat, or as a package. */
export class Folder {
  /** The Swift package's, pod's and module's. Empty for a flat folder. */
  readonly packageName: string;
  readonly headerPrefix: string;
  /** Put before the runtime's classes and functions. */
  readonly runtimePrefix: string;

  constructor(packageName: string, headerPrefix: string, runtimePrefix: string) {
    this.packageName = packageName;
    this.headerPrefix = packageName ? "" : headerPrefix;
    this.runtimePrefix = runtimePrefix || packageName;
  }

  headerPath(name: string): string {
    return this.packageName ? `Sources/include/${this.packageName}/${name}.h` : `${name}.h`;
  }

  /** For what only the compiler of these files reads. */
  sourcePath(file: string): string {
    return this.packageName ? `Sources/${file}` : file;
  }

  /** With its quotes or angle brackets, as is the next. */
  importInHeader(name: string): string {
    return this.packageName ? `<${this.packageName}/${name}.h>` : `"${name}.h"`;
  }

  importInSource(name: string): string {
    return this.packageName ? this.importInHeader(name) : `"${this.headerPrefix}${name}.h"`;
  }

  /** A runtime with a prefix declares its functions apart, where no other framework sees them. */
  get privateHeader(): string | undefined {
    return this.runtimePrefix ? `${RUNTIME_NAME}+Private.h` : undefined;
  }

  get privateImport(): string | undefined {
    return this.privateHeader && `"${this.headerPrefix}${this.privateHeader}"`;
  }
}
