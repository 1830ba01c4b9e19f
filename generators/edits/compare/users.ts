import type { Declaration, Graph } from "../../model/graph.ts";
import { dependenciesOf, hostOf } from "../../model/queries.ts";

export type Users = ReadonlyMap<Declaration, ReadonlySet<Declaration>>;

/** For each declaration, those that extend it or hold it. An inline enum or ADT counts as the model that it is in. */
export function usersIn({ declarations }: Graph): Users {
  const users = new Map<Declaration, Set<Declaration>>();
  for (const user of declarations) {
    for (const used of dependenciesOf(user))
      users.set(used, (users.get(used) ?? new Set<Declaration>()).add(hostOf(user)));
  }
  return users;
}

/** The declaration, and all that extend or hold it at any depth, nearest first. */
export function affectedBy(declaration: Declaration, users: Users): Declaration[] {
  const affected = new Set([declaration]);
  for (const each of affected) for (const user of users.get(each) ?? []) affected.add(user);
  return [...affected];
}
