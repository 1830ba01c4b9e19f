import type { AST } from "@eslint-community/regexpp";
import { Unportable } from "./refusal.ts";

/** ICU keeps a count in 24 bits. */
export const MOST_REPEATS = 0xfffffe;
const MOST_REPEATS_BEHIND = 1000;

function ancestorsOf(node: AST.Node): AST.Node[] {
  return node.parent ? [node.parent, ...ancestorsOf(node.parent)] : [];
}

function isInLookbehind(node: AST.Node): boolean {
  return ancestorsOf(node).some((outer) => outer.type === "Assertion" && outer.kind === "lookbehind");
}

export function isOptional(node: AST.Node): boolean {
  return node.type === "Quantifier" && node.min === 0 && node.max === 1;
}

/**
 * In ECMA-262 a reference to a group that took no part matches the empty string; in the other engines it fails. They
 * also differ on what a repeated group last held. So the group must match exactly once on the way to the reference.
 */
export function checkReference(reference: AST.Backreference, group: AST.CapturingGroup): void {
  const around = ancestorsOf(reference);
  const above = ancestorsOf(group);
  const meeting = above.findIndex((outer) => around.includes(outer));
  const isCertain = above.slice(0, meeting).every((outer) => {
    if (outer.type === "Group" || outer.type === "CapturingGroup") return outer.alternatives.length === 1;
    return outer.type === "Alternative" || (outer === group.parent && isOptional(outer));
  });
  if (isInLookbehind(reference)) throw new Unportable(`it has ${reference.raw} in a lookbehind`);
  if (!isCertain || above[meeting]?.type !== "Alternative" || group.end > reference.start) {
    throw new Unportable(`the group that ${reference.raw} refers to may be skipped or repeated before it`);
  }
}

export function checkRepeat(node: AST.Quantifier): void {
  const { min, max, element, raw } = node;
  if (min > MOST_REPEATS) throw new Unportable(`${raw} repeats too often`);
  if (isInLookbehind(node) && max > (element.type.startsWith("Character") ? MOST_REPEATS_BEHIND : 1)) {
    throw new Unportable(`a lookbehind may only repeat single characters, up to a limit, and it has ${raw}`);
  }
  // The other engines leave a loop at its first empty round, where ECMA-262 goes on to the least count.
  if (min > 1 && canBeEmpty(element, true) && !canBeEmpty(element, false)) {
    throw new Unportable(`${raw} repeats something that can be empty in some places only`);
  }
}

function canBeEmpty(node: AST.Element, assertionsHold: boolean): boolean {
  switch (node.type) {
    case "Group":
    case "CapturingGroup":
      return node.alternatives.some(({ elements }) => elements.every((each) => canBeEmpty(each, assertionsHold)));
    case "Quantifier":
      return node.min === 0 || canBeEmpty(node.element, assertionsHold);
    case "Backreference":
      return (
        assertionsHold && [node.resolved].flat().some((group) => group.end <= node.start && canBeEmpty(group, true))
      );
    default:
      return assertionsHold && node.type === "Assertion";
  }
}
