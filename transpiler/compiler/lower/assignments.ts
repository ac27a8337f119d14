/**
 * Spells out `+=`, `++` and their kin, evaluating the target once: `a[f()] += 1` becomes `(t = f(), a[t] = a[t] + 1)`.
 * Assignment to an array element becomes a `store`.
 */
import { checkErasure, coerce, toPrimitive } from "../resolve/conversions.ts";
import { binary } from "../resolve/operators.ts";
import type { Program } from "../resolve/program.ts";
import { newLocal } from "../resolve/scope.ts";
import type { ClassSymbol, LocalSymbol } from "../resolve/symbols.ts";
import type { Block, Expression, NodeOf, TreeNode } from "../resolve/tree.ts";
import { primitiveOf } from "../resolve/types.ts";
import { copy, rewrite } from "../resolve/walk.ts";
import { assign, declare, read, sequence } from "./build.ts";
import { isInert, isStable } from "./effects.ts";
import { forEachMember } from "./pass.ts";

/** The steps of one expression, and the temporaries of the function that it is in. */
class Steps {
  readonly #done: Expression[] = [];
  readonly #owner: ClassSymbol;
  readonly #temporaries: LocalSymbol[];

  constructor(owner: ClassSymbol, temporaries: LocalSymbol[]) {
    this.#owner = owner;
    this.#temporaries = temporaries;
  }

  keep(value: Expression): Expression {
    const temporary = { ...newLocal(this.#owner, "t$", value.type), isReassigned: true };
    this.#temporaries.push(temporary);
    this.#done.push(assign(read(temporary), value));
    return read(temporary);
  }

  hold(value: Expression, ...between: Expression[]): Expression {
    return isStable(value, ...between) ? value : this.keep(value);
  }

  end(...last: Expression[]): Expression {
    return sequence([...this.#done, ...last]);
  }
}

function store(target: Expression, value: Expression): Expression {
  if (target.kind !== "index") return assign(target, value);
  return { kind: "store", type: target.type, array: target.array, index: target.index, value };
}

function lowerCompound(node: NodeOf<"compound">, isUsed: boolean, steps: Steps, program: Program): Expression {
  const { target, value } = node;
  if (target.kind === "field" && !target.field.isStatic) target.receiver = steps.hold(target.receiver!, value);
  if (target.kind === "index") {
    target.array = steps.hold(target.array, target.index, value);
    target.index = steps.hold(target.index, value);
  }
  const yieldsOld = node.yieldsOld && isUsed;
  const current = target.kind === "field" ? checkErasure(copy(target), target.field.type) : copy(target);
  const old = yieldsOld ? steps.keep(current) : current;
  const result = binary(program, node.operator, old, value, node.at!);
  const primitive = result.type.kind === "primitive" ? primitiveOf(target.type) : undefined;
  const stored = store(
    target,
    coerce(program, primitive ? toPrimitive(result, primitive) : result, target.type, node.at!),
  );
  return yieldsOld ? steps.end(stored, copy(old)) : steps.end(stored);
}

function lowerFunction(body: Block, owner: ClassSymbol, program: Program): void {
  const functions: LocalSymbol[][] = [[]];
  const discarded = new Set<TreeNode>();
  const declareTemporaries = ({ statements }: Block): void => {
    statements.unshift(...functions.pop()!.map((temporary) => declare(temporary)));
  };
  const enter = (node: TreeNode): void => {
    if (node.kind === "lambda") functions.push([]);
    if (node.kind === "expression") discarded.add(node.expression);
    if (node.kind === "for") for (const step of node.update) discarded.add(step);
  };
  const leave = (node: TreeNode): TreeNode | undefined => {
    if (node.kind === "lambda") declareTemporaries(node.body);
    if (node.kind !== "assign" && node.kind !== "compound") return undefined;
    const steps = new Steps(owner, functions.at(-1)!);
    if (node.kind === "compound") return lowerCompound(node, !discarded.has(node), steps, program);
    const { target, value } = node;
    // Java evaluates the value before it initialises the field's class.
    const initializes = target.kind === "field" && target.field.isStatic && !isInert(target);
    return initializes && !isInert(value) ? steps.end(assign(target, steps.keep(value))) : store(target, value);
  };
  declareTemporaries(rewrite(body, leave, enter));
}

export const lowerAssignments = forEachMember((member, owner, program) => {
  if ("body" in member && member.body) lowerFunction(member.body, owner, program);
});
