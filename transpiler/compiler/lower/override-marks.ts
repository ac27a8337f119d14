/** Marks with `override` each member that the TypeScript base class has too. */
import type { Program } from "../resolve/program.ts";
import type { ClassSymbol } from "../resolve/symbols.ts";
import type { Member } from "../resolve/tree.ts";
import { ancestorsOf } from "../resolve/types.ts";
import { forEachClass, memoize } from "./pass.ts";

const key = (name: string, isStatic: boolean): string => (isStatic ? `static ${name}` : name);

function keyOf(member: Member): string {
  if (member.kind === "initializer") return "";
  return member.kind === "support"
    ? key(member.name, member.isStatic)
    : key(member.symbol.targetName, member.symbol.isStatic);
}

const OF_EVERY_TYPE = ["static $name", "static $interfaces"];
const OF_INTERFACES = new Set([...OF_EVERY_TYPE, "static $is"]);

export function markOverrides(program: Program): void {
  const membersOf: (symbol: ClassSymbol) => ReadonlySet<string> = memoize((symbol) => {
    const body = program.bodies.get(symbol);
    if (body) return new Set([...membersOf(symbol.superclass!.symbol), ...body.members.map(keyOf)]);
    const declared = [...ancestorsOf(symbol), program.object.symbol].flatMap((each) =>
      [...each.fields, ...each.methods].filter(({ isStatic }) => !isStatic || each.form !== "interface"),
    );
    return new Set([...OF_EVERY_TYPE, ...declared.map(({ targetName, isStatic }) => key(targetName, isStatic))]);
  });
  forEachClass(({ symbol, members }) => {
    const inherited = symbol.superclass ? membersOf(symbol.superclass.symbol) : OF_INTERFACES;
    for (const member of members) {
      const isConstructor = member.kind === "support" && member.form === "constructor";
      if (member.kind !== "initializer" && !isConstructor) member.isOverride = inherited.has(keyOf(member));
    }
  })(program);
}
