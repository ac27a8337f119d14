/** Looks for each member of the jar in the generated sources, and by its Java name in the built package. */
import type { ClassSymbol } from "../../compiler/resolve/symbols.ts";
import type { Member } from "../../patch/member-hash.ts";
import { membersOf } from "./align.ts";
import type { ApiMember, FileFacts } from "./facts.ts";
import type { JarMember } from "./jar.ts";
import { jvmSignature } from "./signatures.ts";

/** A module's exports, or a class's static members. */
export type Exports = Readonly<Record<string, unknown>>;

function exportedClass(exports: Exports, { enclosing, name }: ClassSymbol): Exports | undefined {
  const found = (enclosing ? exportedClass(exports, enclosing) : exports)?.[name];
  return typeof found === "function" ? (found as unknown as Exports) : undefined;
}

/** Constructors, abstract methods and instance fields leave no mark of their own on a JavaScript class. */
function isReachable(type: Exports, member: Member): boolean {
  if (member.kind === "field") return !member.isStatic || member.name in type;
  if (member.kind === "constructor" || member.isAbstract) return true;
  return typeof (member.isStatic ? type : (type.prototype as Exports))[member.name] === "function";
}

export function checkApi(
  jar: readonly JarMember[],
  classes: readonly ClassSymbol[],
  files: readonly FileFacts[],
  exports: Exports,
): ApiMember[] {
  const symbols = new Map(classes.map((symbol) => [symbol.binaryName, symbol]));
  const rowsByClass = new Map(files.flatMap((file) => file.classes).map(({ name, rows }) => [name, rows]));

  const judge = ({ kind, className, signature }: JarMember): Pick<ApiMember, "state" | "reason"> => {
    const symbol = symbols.get(className);
    const row = rowsByClass
      .get(className)
      ?.find((each) => (kind === "type" ? each.role === "header" : each.signature === signature));
    if (!symbol || !row) return { state: "missing", reason: "the compiler did not find it in the sources" };
    if (row.override?.kind === "remove") return { state: "left out", reason: row.override.reason };
    if (row.typescript.length === 0) return { state: "missing", reason: "it is not in generated/src" };
    const type = exportedClass(exports, symbol);
    const member = membersOf(symbol).find((each) => jvmSignature(each) === signature);
    if (!type || (member && !isReachable(type, member))) {
      return { state: "missing", reason: "the built package does not offer it under its Java name" };
    }
    return row.override ? { state: "overridden", reason: row.override.reason } : { state: "present" };
  };
  return jar.map((member) => ({
    kind: member.kind,
    name: member.kind === "type" ? member.className : `${member.className}.${member.signature}`,
    ...judge(member),
  }));
}
