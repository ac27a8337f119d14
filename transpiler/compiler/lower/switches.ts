/** Makes a switch refuse null, and declares before it each variable that one case declares and a later one uses. */
import type { LocalSymbol } from "../resolve/symbols.ts";
import type { NodeOf, Statement, TreeNode } from "../resolve/tree.ts";
import { contains, rewrite } from "../resolve/walk.ts";
import { assign, block, declare, helper, read, run } from "./build.ts";
import { forEachNode } from "./pass.ts";

const names = (root: TreeNode, symbol: LocalSymbol): boolean =>
  contains(root, (node) => node.kind === "local" && node.symbol === symbol);

function withoutDeclaration({ symbol, value, comments }: NodeOf<"declare">): Statement {
  symbol.isReassigned = true;
  return { kind: "group", statements: value ? [run(assign(read(symbol), value))] : [], comments };
}

function lowerSwitch(node: NodeOf<"switch">): Statement {
  if (node.selector.type.kind !== "primitive" && node.selector.constant === undefined)
    node.selector = helper("nonNull", [node.selector], node.selector.type);
  const hoisted: Statement[] = [];
  const lastUse = new Map<LocalSymbol, number>();
  node.cases.forEach((clause, i) =>
    rewrite(clause, (part) => void (part.kind === "local" && lastUse.set(part.symbol, i))),
  );
  node.cases.forEach((clause, i) => {
    const hoist = (statement: Statement): Statement => {
      if (statement.kind === "group") statement.statements = statement.statements.map(hoist);
      if (statement.kind !== "declare") return statement;
      if ((lastUse.get(statement.symbol) ?? i) <= i) return statement;
      hoisted.push(declare(statement.symbol));
      return withoutDeclaration(statement);
    };
    clause.statements = clause.statements.map(hoist);
  });
  return hoisted.length > 0 ? block(...hoisted, node) : node;
}

export const lowerSwitches = forEachNode((node) => {
  if (node.kind === "switch") return lowerSwitch(node);
  if (node.kind !== "group" || !node.statements.some(assignsItself)) return undefined;
  // `int x = (x = 2) + 1` is Java too.
  node.statements = node.statements.flatMap((each) =>
    assignsItself(each) ? [declare(each.symbol), withoutDeclaration(each)] : each,
  );
  return node;
});

function assignsItself(statement: Statement): statement is NodeOf<"declare"> {
  if (statement.kind !== "declare" || !statement.value || !statement.symbol.isReassigned) return false;
  return names(statement.value, statement.symbol);
}
