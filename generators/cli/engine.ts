import { setFlagsFromString } from "node:v8";

/**
 * V8 optimises as if the process would run for hours. A large project makes hundreds of functions warm but few hot,
 * and compiling them all costs about as much as the run itself. So each must do some ten times the usual work first.
 *
 * Call it before loading a script, since a code cache holds only under the flags that it was made with.
 */
export function tuneForShortRun(): void {
  // This is Node 20's V8. Later ones have other flags, and complain of this one.
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=600000");
}
