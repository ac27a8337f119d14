/** Where fields get their values. */
import type { FieldSymbol, LocalSymbol } from "../../compiler/resolve/symbols.ts";
import type { Expression, TreeNode } from "../../compiler/resolve/tree.ts";
import { childrenOf } from "../../compiler/resolve/walk.ts";
import type { Declaration } from "./declarations.ts";

type Variable = FieldSymbol | LocalSymbol;

export interface Write {
  readonly writer: Declaration;
  /** The code of the writer that the value is computed by. */
  readonly nodes: readonly TreeNode[];
}

/** The JDK's methods that change their receiver, or an array that they are given. */
const MUTATES = /^(put|add|set|remove|clear|compareAndSet|fill|sort|arraycopy)/;

export function nodesOf(node: TreeNode, withThrows: boolean = true): TreeNode[] {
  if (node.kind === "throw" && !withThrows) return [];
  return [node, ...childrenOf(node).flatMap((child) => nodesOf(child, withThrows))];
}

function variableAt(target: Expression): Variable[] {
  if (target.kind === "index") return variableAt(target.array);
  if (target.kind === "cast") return variableAt(target.operand);
  return target.kind === "field" ? [target.field] : target.kind === "local" ? [target.symbol] : [];
}

function writtenBy(node: TreeNode, isInBlock: boolean): Variable[] {
  if (node.kind === "declare" || node.kind === "forEach") return [node.symbol];
  if (node.kind === "assign" || node.kind === "compound") return variableAt(node.target);
  if (node.kind === "store") return variableAt(node.array);
  if (node.kind !== "call") return [];
  const { method, receiver, args } = node;
  if (method.owner.sourceSet.role === "standIn" && MUTATES.test(method.name)) {
    return receiver ? variableAt(receiver) : args.flatMap(variableAt);
  }
  // An initialiser block may hand a table to a method that fills it.
  const isTable = ({ type }: Expression): boolean =>
    type.kind === "array" || (type.kind === "class" && type.symbol.packageName.startsWith("java.util"));
  return isInBlock ? args.filter(isTable).flatMap(variableAt) : [];
}

export function writesIn(pieces: Iterable<Declaration>): Map<FieldSymbol, Write[]> {
  const writes = new Map<FieldSymbol, Write[]>();
  for (const writer of pieces) {
    const sources = new Map<Variable, TreeNode[]>();
    for (const node of writer.code.flatMap((code) => nodesOf(code))) {
      for (const variable of writtenBy(node, !writer.member)) {
        sources.set(variable, [...(sources.get(variable) ?? []), ...nodesOf(node, false)]);
      }
    }
    for (const [variable, direct] of sources) {
      if (variable.kind !== "field") continue;
      const nodes = new Set(direct);
      for (const node of nodes) if (node.kind === "local") sources.get(node.symbol)?.forEach((each) => nodes.add(each));
      writes.set(variable, [...(writes.get(variable) ?? []), { writer, nodes: [...nodes] }]);
    }
  }
  return writes;
}
