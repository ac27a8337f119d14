/**
 * Folds constant expressions, which as in Java initialise no class. Later passes see `2 * Limits.MAX` as the literal
 * 20, which keeps its spelling for the reader, or where it cannot be so written, a note.
 */
import type { Program } from "../resolve/program.ts";
import type { ClassSymbol, FieldSymbol } from "../resolve/symbols.ts";
import type { Expression, Member } from "../resolve/tree.ts";
import { CHAR } from "../resolve/types.ts";
import { rewriteMember } from "../resolve/walk.ts";
import { isExported } from "./face/api.ts";
import { forEachMember, isStandIn } from "./pass.ts";
import { nameKey, shorthandsOf } from "./plain/shorthands.ts";
import { type CanName, heldValue, spell } from "./plain/spelling.ts";
import { deferredMembers } from "./static-state.ts";

const LONGEST_NOTE = 60;

function noteFor(node: Expression, isOperand: boolean = false): string {
  switch (node.kind) {
    case "field":
      return node.field.name;
    case "local":
      return node.symbol.name;
    case "convert":
    case "cast":
      return noteFor(node.operand, isOperand);
    case "unary":
      return node.operator + noteFor(node.operand, true);
    case "binary": {
      const text = `${noteFor(node.left, true)} ${node.operator} ${noteFor(node.right, true)}`;
      return isOperand ? `(${text})` : text;
    }
    default: {
      const character = node.type === CHAR && String.fromCharCode(Number(node.constant));
      return character && /[ -~]/.test(character) ? `'${character}'` : String(node.constant);
    }
  }
}

function canRead(field: FieldSymbol, member: Member, from: ClassSymbol, program: Program): boolean {
  const { owner } = field;
  if (!field.isStatic || (program.treatments.get(field) ?? "translate") !== "translate") return false;
  if (isStandIn(owner)) return true;
  if (owner.sourceSet !== from.sourceSet) return field.access === "public" && isExported(owner);
  const runsAtLoad =
    member.kind === "field" && member.symbol.isStatic && !deferredMembers(from).has(member.symbol.syntax!);
  // Another class may not be defined yet.
  return !runsAtLoad || (owner === from && from.fields.indexOf(field) < from.fields.indexOf(member.symbol));
}

function fold(node: Expression, canName: CanName): Expression {
  const { type, constant } = node;
  const folded: Expression = { kind: "literal", type, value: constant!, constant };
  const spelling = spell(node, canName);
  const bare = spelling?.kind === "prefix" ? spelling.operand : spelling;
  if (bare) return bare.kind === "literal" ? folded : { ...folded, spelling };
  const note = noteFor(node);
  const isUseful = note !== String(constant) && note.length <= LONGEST_NOTE && !/\*\/|[^ -~]/.test(note);
  return isUseful ? { ...folded, note } : folded;
}

export const foldConstants = forEachMember((member, owner, program) => {
  const canName: CanName = (variable) => {
    if (variable.kind === "local") return variable.symbol.owner === owner;
    const { field } = variable;
    if (!canRead(field, member, owner, program)) return false;
    const expansion = { kind: "constant", value: heldValue(variable.constant!) } as const;
    shorthandsOf(program).anywhere.set(nameKey(field.owner.binaryName, field.targetName), expansion);
    return true;
  };
  rewriteMember(member, undefined, (node) => {
    // TypeScript knows a loop to be endless only by a literal.
    const isLoop = node.kind === "while" || node.kind === "do" || node.kind === "for";
    if (isLoop && node.condition?.constant !== undefined) node.condition = fold(node.condition, () => false);
    if (!("constant" in node) || node.constant === undefined || (node.kind === "literal" && node.note))
      return undefined;
    return fold(node, canName);
  });
});
