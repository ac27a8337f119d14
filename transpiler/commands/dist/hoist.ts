/**
 * Turns static methods into functions, so that a call of one does not keep its whole class in an application's bundle:
 *
 *     class A { static _b() {} }      const A$_b = () => {};
 *     A._b();                         A$_b();
 */
import type * as ES from "estree";
import { type Bundle, isInternal, liveUnits, type Member, nameOf, replace } from "./bundle.ts";
import { endOf, type Node, startOf, walk } from "./syntax.ts";

function contains(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => !(found ||= test(node)));
  return found;
}

/** Code that runs while the class is being defined, when a function outside it cannot name it yet. */
export function runsCodeOnDefinition(members: readonly Member[]): boolean {
  const isCall = ({ type }: Node): boolean => type === "CallExpression" || type === "NewExpression";
  return members.some(({ node, isLive }) => isLive && node.type === "StaticBlock" && contains(node, isCall));
}

function needsItsClass(node: Node): boolean {
  if (node.type === "Identifier") return node.name === "arguments";
  return node.type === "ThisExpression" || node.type === "Super" || node.type === "PrivateIdentifier";
}

/** The static methods that other classes call, and those that such methods call in turn. */
export function chooseHoisted(bundle: Bundle): Set<Member> {
  const hoisted = new Set<Member>();
  const refused = new Set<Member>();
  const consider = (member: Member): void => {
    const { node, owner } = member;
    if (hoisted.has(member) || refused.has(member)) return;
    const isPlainMethod = node.type === "MethodDefinition" && node.kind === "method" && !node.value.generator;
    const canMove = isPlainMethod && !contains(node, needsItsClass) && !runsCodeOnDefinition(owner.members);
    (canMove ? hoisted : refused).add(member);
    if (canMove) for (const use of member.statics) consider(use.member);
  };
  for (const unit of liveUnits(bundle)) {
    const home = "owner" in unit ? unit.owner : unit;
    for (const { member } of unit.statics) if (member.owner !== home) consider(member);
  }
  return hoisted;
}

function functionName({ owner, key }: Member): string {
  return `${owner.name}$${key!.name}`;
}

export function hoist(bundle: Bundle, hoisted: ReadonlySet<Member>, shortName: (name: string) => string): void {
  const { text } = bundle;
  const units = liveUnits(bundle);
  const mentioned = new Set(units.flatMap(({ keys }) => keys.map(nameOf)));
  for (const { node, member } of units.flatMap(({ statics }) => statics)) {
    if (hoisted.has(member)) replace(bundle, node, functionName(member));
  }
  for (const member of hoisted) {
    const { node, key, owner } = member;
    const name = functionName(member);
    text.update(startOf(node), endOf(key!), `const ${name} = `);
    text.appendLeft(startOf((member.value as ES.FunctionExpression).body), "=> ");
    text.appendLeft(endOf(node), ";\n");
    text.move(startOf(node), endOf(node), startOf(owner.node));
    if (!isInternal(key!.name) || mentioned.has(key!.name)) {
      text.appendLeft(startOf(node), `static ${shortName(key!.name)} = ${name};`);
    }
  }
}
