import { type Diagnostic, note } from "../../model/diagnostics.ts";
import type { Declaration, Enum, Type, Union } from "../../model/graph.ts";
import { hostOf, isCollection, isDeclared, ownerOf, slotsIn } from "../../model/queries.ts";
import { fitName } from "../common/file-names.ts";
import type { Hosts } from "../common/hosts.ts";
import { NamePool } from "../common/name-pool.ts";
import { hostName, ownedSuffix } from "../common/type-names.ts";
import { isDeclarable, roomForHost, roomForNested } from "./limits.ts";

export const RUNTIME_CLASS = "PlankModelRuntime";
export const FACTORY_CLASS = "PlankTypeAdapterFactory";

/** What the templates write unqualified. A class with any other platform name keeps it, and the platform's yields. */
const RESERVED = new Set(
  `Boolean Deprecated Double Integer Long Object Override String SuppressWarnings
  JsonAdapter SerializedName NonNull Nullable Builder R TYPE`.split(/\s+/),
);

/** Left free in a name that was cut, for the number that tells it from another. */
const ROOM_FOR_NUMBER = 4;

export interface ClassNames {
  /** Each class's simple name. Aliases, and enums too large for Java, have none. */
  readonly simple: ReadonlyMap<Declaration, string>;
  readonly topLevel: ReadonlySet<string>;
  readonly diagnostics: readonly Diagnostic[];
}

/** The names that a class takes up in the file that it is nested in. */
function familyOf({ kind }: Declaration, name: string): string[] {
  if (kind === "enum") return [name];
  return [name, `${name}TypeAdapterFactory`, ...(kind === "union" ? [`${name}Matcher`] : [])];
}

/** The classes in a host's file, but for its own. */
export function namesNestedIn(host: Declaration, hosts: Hosts, { simple }: ClassNames): string[] {
  const classes = [host, ...(hosts.owned.get(host) ?? [])].filter((each) => simple.has(each));
  return classes.flatMap((each) => familyOf(each, simple.get(each) ?? "")).slice(1);
}

/** Every class is a file, nested ones once compiled, so names differ in more than case, and have a limit. */
export function nameClasses(hosts: Hosts, prefix: string, hasPackage: boolean): ClassNames {
  const simple = new Map<Declaration, string>();
  const diagnostics: Diagnostic[] = [];
  const explain = ({ name, place }: Declaration, given: string, reason: string): void => {
    diagnostics.push(note(place, `in Java "${name}" is ${given}, as ${reason}`));
  };
  const tooLong = "its full name is too long for the name of a class file";

  const files = new NamePool([RUNTIME_CLASS, FACTORY_CLASS], { ignoreCase: true });
  for (const host of [...hosts.owned.keys()].filter(isDeclarable)) {
    const wanted = hostName(host, prefix);
    const isTaken = RESERVED.has(wanted) || wanted.endsWith("TypeAdapterFactory");
    const full = files.claim(isTaken ? `${wanted}Model` : wanted);
    const room = roomForHost(host);
    const name = Buffer.byteLength(full) <= room ? full : files.claim(fitName(full, room - ROOM_FOR_NUMBER));
    if (name !== wanted) explain(host, name, name === full ? `${wanted} is taken` : tooLong);
    simple.set(host, name);
  }
  const topLevel = new Set(simple.values());

  for (const [host, owned] of hosts.owned) {
    const outer = simple.get(host);
    if (outer === undefined || owned.length === 0) continue;
    // In the default package nothing can name a class that a nested one hides.
    const hidden = hasPackage ? [] : hostsUsedIn(host, hosts).flatMap((used) => simple.get(used) ?? []);
    const scope = new NamePool([...familyOf(host, outer), ...hidden], { ignoreCase: true });
    for (const type of owned.filter(isDeclarable)) {
      const wanted = simple.get(ownerOf(type) ?? host) + ownedSuffix(type);
      const full = claimNested(type, wanted, scope);
      const room = roomForNested(type, outer);
      // The outer class's name is in the file's already, so that is the part to do without.
      const rest = (wanted.startsWith(outer) ? wanted.slice(outer.length) : wanted).replace(/^(?=\p{N})/u, "Value");
      const name =
        Buffer.byteLength(full) <= room ? full : claimNested(type, fitName(rest, room - ROOM_FOR_NUMBER), scope);
      if (name !== full) explain(type, `${outer}.${name}`, tooLong);
      simple.set(type, name);
    }
  }
  return { simple, topLevel, diagnostics };
}

function claimNested(type: Enum | Union, wanted: string, scope: NamePool): string {
  const isTaken = RESERVED.has(wanted) || wanted === RUNTIME_CLASS || wanted === FACTORY_CLASS;
  return scope.claim(isTaken ? `${wanted}Value` : wanted, (candidate) => familyOf(type, candidate));
}

/** The files whose classes the host's fields and variants name. */
export function hostsUsedIn(host: Declaration, hosts: Hosts): Declaration[] {
  const types = [host, ...(hosts.owned.get(host) ?? [])].flatMap((user): Type[] => {
    if (user.kind !== "model") return user.kind === "union" ? user.variants.map(({ type }) => type) : [];
    const extras = hosts.extrasOf(user);
    const slots = [...hosts.fieldsOf(user), ...(extras ? [extras, ...slotsIn(extras.layout)] : [])];
    return slots.map(({ type }) => type);
  });
  return types.flatMap(leavesOf).filter(isDeclared).map(hostOf);
}

function leavesOf(type: Type): Type[] {
  return isCollection(type) ? [type.item, ...slotsIn(type.layout)].flatMap((slot) => leavesOf(slot.type)) : [type];
}
