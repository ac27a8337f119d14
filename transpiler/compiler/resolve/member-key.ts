import type { FieldSymbol, MethodSymbol } from "./symbols.ts";
import { describe, erase } from "./types.ts";

/** Names a member within its class: `add(long,int)`, `Clock(long)` or `count`. */
export function memberKey(member: MethodSymbol | FieldSymbol): string {
  if (member.kind === "field") return member.name;
  return `${member.name}(${member.parameters.map((parameter) => describe(erase(parameter.type))).join(",")})`;
}
