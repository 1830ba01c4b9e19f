import { setFlagsFromString } from "node:v8";

/**
 * V8 optimises as if the process would run for hours. A large project makes hundreds of functions warm but few hot, and
 * they wait their turn in the compiler for most of the run. With fewer in line and little inlined, each is ready sooner.
 */
const QUICKER_COMPILING =
  "--interrupt-budget=150000 --max-inlined-bytecode-size-cumulative=0 --no-turbo-inline-array-builtins --no-turbo-loop-peeling";
/** Nearly all that parsing makes lives on, and each collection on the way to a large young space copies it again. */
const FEWER_COLLECTIONS = "--semi-space-growth-factor=16";

/** Call it before loading a script, since a code cache holds only under the flags that it was made with. */
export function tuneForShortRun(): void {
  // This is Node 20's V8. Later ones have a quicker compiler for warm code, and other flags.
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString(`${QUICKER_COMPILING} ${FEWER_COLLECTIONS}`);
}
