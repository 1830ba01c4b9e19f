import { type Diagnostic, error, warning } from "../model/diagnostics.ts";

interface NamedFile {
  readonly path: string;
  readonly schemaPath?: string | undefined;
}

const WINDOWS_DEVICE = /(?:^|\/)(con|prn|aux|nul|com\d|lpt\d)\.[^/]*$/i;

/** A device's name works on other systems and is released, so it is only a warning. */
export function fileNameProblems(files: readonly NamedFile[]): Diagnostic[] {
  const problems: Diagnostic[] = [];
  const [seen, devices] = [new Set<string>(), new Set<string>()];
  for (const { path, schemaPath } of files) {
    if (seen.size === seen.add(path.toLowerCase()).size) {
      problems.push(error(schemaPath, `two files would be written to ${path}`));
    }
    const device = WINDOWS_DEVICE.exec(path)?.[1];
    if (device && devices.size < devices.add(device).size) {
      const hint = `Add "rename": { "${device}": "${device}Model" } to the config, or set a classPrefix.`;
      problems.push(warning(schemaPath, `Windows cannot have a file called ${device}, whatever its extension`, hint));
    }
  }
  return problems;
}
