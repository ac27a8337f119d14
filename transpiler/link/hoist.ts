/**
 * Turns static methods into functions, so that a call of one does not keep its whole class in an application's bundle:
 *
 *     class A { static _b() {} }      const A$_b = () => {};
 *     A._b();                         A$_b();
 */
import type * as ES from "estree";
import type { Bundle, Statement } from "./bundle.ts";
import type { MentionsOf } from "./mentions.ts";
import { contains } from "./syntax.ts";

/** Such code runs before a function outside the class can name it. */
export function runsCodeOnDefinition({ members }: Statement): boolean {
  return members.some(
    ({ kind, isStatic, node }) =>
      kind === "field" && isStatic && contains(node, ({ type }) => /^(Call|New)Expression/.test(type)),
  );
}

/** Takes every static method that is called through its class, and that can do without it. */
export function hoistStatics(bundle: Bundle, mentionsOf: MentionsOf): void {
  const pieces = bundle.statements.flatMap((statement) => [statement, ...statement.members]);
  const called = new Set(pieces.flatMap((piece) => mentionsOf(piece).statics.map(({ member }) => member)));
  const busy = new Set(bundle.statements.filter(runsCodeOnDefinition));
  for (const member of called) {
    const { kind, owner, key } = member;
    if (kind !== "method" || busy.has(owner)) continue;
    const node = member.value as ES.FunctionExpression;
    const { usesThis, usesSuper, usesPrivate, variables } = mentionsOf(member);
    const cannotBeArrow = node.generator || node.async || variables.some(({ name }) => name === "arguments");
    if (usesThis || usesSuper || usesPrivate || cannotBeArrow) continue;
    bundle.hoisted.set(member, { kind: "hoisted", node, name: `${owner.name}$${key!.name}`, owner });
  }
}
