import { flowTarget } from "./flow/target.ts";
import { javaTarget } from "./java/target.ts";
import { objcTarget } from "./objc/target.ts";
import { swiftTarget } from "./swift/target.ts";
import type { Target } from "./target.ts";
import { typescriptTarget } from "./typescript/target.ts";

export const TARGETS: readonly Target[] = [objcTarget, flowTarget, javaTarget, typescriptTarget, swiftTarget];
