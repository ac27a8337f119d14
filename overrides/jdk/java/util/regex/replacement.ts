import { IllegalArgumentException } from "../../lang/Throwable.ts";
import type { Matcher } from "./Matcher.ts";

function refuse(message: string): never {
  throw new IllegalArgumentException(message);
}

function namedGroup(matcher: Matcher, name: string, closing: string): string {
  if (!name) refuse("named capturing group has 0 length name");
  if (!closing) refuse("named capturing group is missing trailing '}'");
  if (/^\d/.test(name)) refuse(`capturing group name {${name}} starts with digit character`);
  if (!matcher.$pattern.$parsed.groupNames.has(name)) refuse(`No group with name {${name}}`);
  return matcher.group$(name) ?? "";
}

/** Fills in `$1` and `${name}`, and drops the backslash of each escape. */
export function expandReplacement(replacement: string, matcher: Matcher): string {
  const expand = (whole: string, digits: string | undefined, name: string | undefined, closing: string): string => {
    if (whole[0] === "\\") return whole[1] ?? refuse("character to be escaped is missing");
    if (name !== undefined) return namedGroup(matcher, name, closing);
    if (!digits) refuse(`Illegal group reference${whole === "$" ? ": group index is missing" : ""}`);
    // Further digits count only while there is such a group.
    let length = digits.length;
    while (length > 1 && Number(digits.slice(0, length)) > matcher.groupCount$()) length--;
    return (matcher.group$(Number(digits.slice(0, length))) ?? "") + digits.slice(length);
  };
  return replacement.replace(/\\.?|\$(?:(\d+)|\{([a-zA-Z\d]*)(\}?)|.?)/gs, expand);
}
