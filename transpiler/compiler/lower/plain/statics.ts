/** Reads a static field through an accessor that starts its class: `Zone.$init()._UTC` becomes `Zone.UTC`. */
import type { Program } from "../../resolve/program.ts";
import type { ClassSymbol, FieldSymbol } from "../../resolve/symbols.ts";
import type { Expression, Member, TreeNode } from "../../resolve/tree.ts";
import { inherits } from "../../resolve/types.ts";
import { rewriteMember } from "../../resolve/walk.ts";
import { classValue, property } from "../build.ts";
import { accessorsOf } from "../class-initialization.ts";
import { forEachMember, memoize } from "../pass.ts";
import { isNameTaken, needsAccessor } from "../static-state.ts";
import { expansionsIn, memberKey, nameKey, shorthandsOf } from "./shorthands.ts";

/** The class of `X.$init()`. */
function startedBy(node: Expression): ClassSymbol | undefined {
  if (node.kind !== "invoke" || node.callee.kind !== "property" || node.callee.name !== "$init") return undefined;
  return node.callee.target.kind === "classValue" ? node.callee.target.symbol : undefined;
}

/** Statics are inherited, and TypeScript wants those of one name to agree. */
function isNameFree(field: FieldSymbol, program: Program): boolean {
  const { owner, name } = field;
  const isRelated = (other: ClassSymbol): boolean => inherits(other, owner) || inherits(owner, other);
  const hasNamesake = ({ fields, methods }: ClassSymbol): boolean =>
    [...fields, ...methods].some((other) => other !== field && other.isStatic && other.name === name);
  return !isNameTaken(field) && ![...program.classes.values()].filter(isRelated).some(hasNamesake);
}

const isAccessor = (member: Member): boolean => member.kind === "support" && /^[gs]et$/.test(member.form);

export function plainStatics(program: Program): void {
  const { anywhere, scaffolding } = shorthandsOf(program);
  const lacking: FieldSymbol[] = [];
  const getsAccessor = memoize((field: FieldSymbol): boolean => {
    const isPossible = field.targetName.startsWith("_") && isNameFree(field, program);
    if (isPossible) lacking.push(field);
    return isPossible;
  });

  forEachMember((member, from) => {
    if (isAccessor(member)) return;
    const written = new Set<TreeNode>();
    rewriteMember(member, undefined, (node) => {
      if (node.kind === "assign") written.add(node.target);
      if (node.kind !== "property") return undefined;
      const started = startedBy(node.target);
      const owner = node.target.kind === "classValue" ? node.target.symbol : started;
      if (!owner || !program.bodies.has(owner)) return undefined;
      const field = owner.fields.find(({ isStatic, targetName }) => isStatic && targetName === node.name);
      if (!field || (written.has(node) && field.isFinal)) return undefined;
      if (!needsAccessor(field) && !(started && getsAccessor(field))) return undefined;
      const expansion = { kind: "static", stored: field.targetName, initializes: started !== undefined } as const;
      expansionsIn(program, from, member).set(nameKey(owner.binaryName, field.name), expansion);
      return property(classValue(owner), field.name, node.type);
    });
  })(program);

  for (const field of lacking) {
    const { owner, name, targetName } = field;
    const { members } = program.bodies.get(owner)!;
    members.splice(
      members.findIndex((each) => "symbol" in each && each.symbol === field) + 1,
      0,
      ...accessorsOf(field),
    );
    anywhere.set(nameKey(owner.binaryName, name), { kind: "static", stored: targetName, initializes: true });
    scaffolding.add(memberKey(owner.binaryName, name, true));
  }
}
