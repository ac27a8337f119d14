import type { Type } from "../../compiler/resolve/symbols.ts";
import { describe, erase } from "../../compiler/resolve/types.ts";
import type { Member } from "../../patch/member-hash.ts";

function jvmName(type: Type): string {
  if (type.kind === "array") return `${jvmName(type.element)}[]`;
  return type.kind === "class" ? type.symbol.binaryName : describe(type);
}

/** As reflection gives it: erased, and with the outer instance that an inner class's constructor takes first. */
export function jvmSignature(member: Member): string {
  if (member.kind === "field") return member.name;
  const parameters = member.parameters.map(({ type }) => jvmName(erase(type)));
  if (member.kind === "method") return `${member.name}(${parameters})`;
  const { isInner, enclosing } = member.owner;
  return `<init>(${isInner ? [enclosing!.binaryName, ...parameters] : parameters})`;
}
