/**
 * Declares the variables of `instanceof` patterns at the top of their function. A loop then assigns one variable again
 * and again, so a lambda that uses it gets a copy.
 */
import { patternVariables } from "../../resolve/patterns.ts";
import type { LocalSymbol } from "../../resolve/symbols.ts";
import type { Block, Expression, TreeNode } from "../../resolve/tree.ts";
import { rewrite } from "../../resolve/walk.ts";
import { block, declare, give, invoke, read } from "../build.ts";
import { forEachMember } from "../pass.ts";

interface Uses {
  readonly named: Set<LocalSymbol>;
  readonly assigned: Set<LocalSymbol>;
}

function withCopies(lambda: Expression, parameters: LocalSymbol[]): Expression {
  const { type } = lambda;
  return invoke({ kind: "arrow", type, parameters, body: block(give(lambda)) }, parameters.map(read), type);
}

function declareIn(body: Block): void {
  const functions: Uses[] = [];
  const begin = (): void => void functions.push({ named: new Set(), assigned: new Set() });
  /** Gives the variables that belong to the functions around it. */
  const end = ({ statements }: Block): LocalSymbol[] => {
    const { named, assigned } = functions.pop()!;
    statements.unshift(...Array.from(assigned, (symbol) => declare(symbol)));
    return [...named].filter((symbol) => !assigned.has(symbol));
  };
  const leave = (node: TreeNode): TreeNode | undefined => {
    if (node.kind === "local" && patternVariables.has(node.symbol)) functions.at(-1)!.named.add(node.symbol);
    if (node.kind === "assign" && node.target.kind === "local" && patternVariables.has(node.target.symbol))
      functions.at(-1)!.assigned.add(node.target.symbol);
    if (node.kind !== "lambda") return undefined;
    const captured = end(node.body);
    for (const symbol of captured) functions.at(-1)!.named.add(symbol);
    return captured.length > 0 ? withCopies(node, captured) : undefined;
  };
  begin();
  end(rewrite(body, leave, (node) => (node.kind === "lambda" ? begin() : undefined)));
}

export const declarePatternVariables = forEachMember((member) => {
  if ("body" in member && member.body) declareIn(member.body);
});
