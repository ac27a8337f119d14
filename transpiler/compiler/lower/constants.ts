/** Folds constant expressions, which as in Java initialise no class: `2 * Limits.MAX` becomes `20`, with a note. */
import type { Expression } from "../resolve/tree.ts";
import { CHAR } from "../resolve/types.ts";
import { rewriteMember } from "../resolve/walk.ts";
import { forEachMember } from "./pass.ts";

const LONGEST_NOTE = 60;

function spell(node: Expression, isOperand: boolean = false): string {
  switch (node.kind) {
    case "field":
      return node.field.name;
    case "local":
      return node.symbol.name;
    case "convert":
    case "cast":
      return spell(node.operand, isOperand);
    case "unary":
      return node.operator + spell(node.operand, true);
    case "binary": {
      const text = `${spell(node.left, true)} ${node.operator} ${spell(node.right, true)}`;
      return isOperand ? `(${text})` : text;
    }
    default: {
      const character = node.type === CHAR && String.fromCharCode(Number(node.constant));
      return character && /[ -~]/.test(character) ? `'${character}'` : String(node.constant);
    }
  }
}

export const foldConstants = forEachMember((member) =>
  rewriteMember(member, undefined, (node) => {
    if (!("constant" in node) || node.constant === undefined) return undefined;
    const { type, constant } = node;
    const text = spell(node);
    const isUseful = text !== String(constant) && text.length <= LONGEST_NOTE && !/\*\/|[^ -~]/.test(text);
    return { kind: "literal", type, value: constant, constant, note: isUseful ? text : undefined };
  }),
);
