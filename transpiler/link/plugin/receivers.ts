/** The declared types of the objects on which a translated method makes its calls, as the compiler resolved them. */
import type { Compilation } from "../../compiler/compile.ts";
import type { ClassSymbol, MethodSymbol } from "../../compiler/resolve/symbols.ts";
import { erase, superclassChain } from "../../compiler/resolve/types.ts";
import { rewrite } from "../../compiler/resolve/walk.ts";
import type { AppliedOverride } from "../../patch/match.ts";
import { type Bundle, javaNameOf, type Member, type Statement } from "../bundle.ts";
import { type MentionsOf, nameOf } from "../mentions.ts";

/** For each name that a member calls, the types of its receivers. A name is absent if one of them is unknown. */
export type ReceiversOf = (member: Member) => ReadonlyMap<string, readonly Statement[]>;

export function receiversIn(
  bundle: Bundle,
  mentionsOf: MentionsOf,
  { classes, bodies }: Compilation,
  overrides: readonly AppliedOverride[],
): ReceiversOf {
  const symbols = new Map(classes.map((symbol) => [symbol.binaryName, symbol]));
  // The first wins: a hand-written subclass may go by the Java name of the class that it extends.
  const declarations = new Map([...bundle.translated].reverse().map((type) => [symbols.get(javaNameOf(type)!), type]));
  const patched = new Set(
    overrides.map(({ owner, member, name }) => `${owner.binaryName} ${member?.targetName ?? name}`),
  );

  /** A class may have been given its own copy of a method that it inherits. */
  function methodOf({ owner, key, isStatic }: Member): MethodSymbol | undefined {
    const symbol = symbols.get(javaNameOf(owner)!);
    if (!key || !symbol || declarations.get(symbol) !== owner) return undefined;
    for (const { binaryName, methods, constructors } of superclassChain(symbol)) {
      if (patched.has(`${binaryName} ${key.name}`)) return undefined;
      const found = [...methods, ...constructors].find(
        (each) => each.targetName === key.name && each.isStatic === isStatic,
      );
      if (found) return found;
    }
    return undefined;
  }

  return (member) => {
    const body = bodies.get(methodOf(member)!);
    const resolved = new Map<string, (ClassSymbol | undefined)[]>();
    if (!body) return new Map();
    rewrite(body, (node) => {
      if (node.kind !== "call" || !node.receiver) return;
      const type = erase(node.receiver.type);
      const symbol = type.kind === "class" && declarations.has(node.method.owner) ? type.symbol : undefined;
      resolved.set(node.method.targetName, [...(resolved.get(node.method.targetName) ?? []), symbol]);
    });
    const written = mentionsOf(member).keys.map(nameOf);
    // A pass that has added a call of the same name has no receiver on record.
    const isAccountedFor = ([name, types]: [string, unknown[]]): boolean =>
      written.filter((each) => each === name).length <= types.length;
    return new Map(
      [...resolved].filter(isAccountedFor).flatMap(([name, types]) => {
        const known = [...new Set(types)].map((type) => type && declarations.get(type));
        return known.every((type) => type !== undefined) ? [[name, known]] : [];
      }),
    );
  };
}
