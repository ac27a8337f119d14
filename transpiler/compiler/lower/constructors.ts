/**
 * Makes each Java constructor a method that returns `this` and runs in Java's order: the super constructor, the field
 * initialisers, then its own body. A field's declaration keeps only its default value.
 */
import { Refusal } from "../diagnostics.ts";
import { syntheticMethod } from "../resolve/enter.ts";
import type { ClassSymbol, MethodSymbol } from "../resolve/symbols.ts";
import type { Block, ClassBody, NodeOf, Statement, TreeNode } from "../resolve/tree.ts";
import { VOID } from "../resolve/types.ts";
import { childrenOf, rewrite } from "../resolve/walk.ts";
import { assign, block, callOf, fieldOf, give, run, self } from "./build.ts";
import { claimName } from "./names/members.ts";
import { forEachClass, isStandIn, memoize, programOf } from "./pass.ts";

/** Whether calling the constructor would do nothing that creating the object has not done. */
export const isTrivial: (method: MethodSymbol) => boolean = memoize((method) => {
  const { owner, parameters, syntax } = method;
  if (parameters.length > 0) return false;
  if (isStandIn(owner)) return method.targetName === "constructor";
  if (programOf(owner).treatments.get(method) === "replace") return false;
  const hasCode = (syntax?.body?.statements ?? []).some(
    (statement) => statement.kind !== "constructorCall" || statement.target === "this" || statement.args.length > 0,
  );
  const hasInitializers = owner.syntax.members.some(
    (member) =>
      !member.modifiers.includes("static") &&
      (member.kind === "initializer" || (member.kind === "field" && member.initializer)),
  );
  const parent = owner.superclass!.symbol;
  const above = parent.constructors.find((candidate) => candidate.parameters.length === 0);
  // A local class or an inner one may have captured values to pass up.
  const isPlain = (parent.nesting === "top" || parent.nesting === "member") && !parent.isInner;
  return !hasCode && !hasInitializers && isPlain && above !== undefined && isTrivial(above);
});

function constructorCallIn(node: TreeNode | undefined): NodeOf<"constructorCall"> | undefined {
  if (node?.kind === "constructorCall") return node;
  const isWrapper = node?.kind === "expression" || node?.kind === "sequence";
  return isWrapper ? constructorCallIn(childrenOf(node).at(-1)) : undefined;
}

function takeInitializers(body: ClassBody): Statement[] {
  const statements: Statement[] = [];
  body.members = body.members.filter((member) => {
    if (member.kind === "field" && !member.symbol.isStatic && member.value) {
      statements.push(run(assign(fieldOf(self(body.symbol), member.symbol), member.value)));
      member.value = undefined;
    }
    const isBlock = member.kind === "initializer" && !member.isStatic;
    if (isBlock) statements.push(member.body);
    return !isBlock;
  });
  return statements;
}

function returnThis(body: Block, owner: ClassSymbol): void {
  let lambdaDepth = 0;
  rewrite(
    body,
    (node) => {
      if (node.kind === "lambda") lambdaDepth--;
      if (node.kind === "return" && lambdaDepth === 0) node.value ??= self(owner);
    },
    (node) => {
      if (node.kind === "lambda") lambdaDepth++;
    },
  );
  const last = body.statements.at(-1)?.kind;
  if (last !== "return" && last !== "throw") body.statements.push(give(self(owner)));
}

function lowerCall(node: TreeNode, owner: ClassSymbol): TreeNode | undefined {
  if (node.kind === "expression" && node.expression.kind === "constructorCall" && isTrivial(node.expression.method)) {
    return { kind: "group", statements: [], comments: node.comments };
  }
  if (node.kind !== "constructorCall") return undefined;
  if (node.method.targetName === "constructor") {
    const name = node.method.owner.binaryName;
    throw new Refusal(node.at!, `passing arguments to the constructor of ${name} from a subclass is not supported`);
  }
  return callOf(self(owner), node.method, node.args);
}

export const lowerConstructors = forEachClass((body) => {
  const { symbol } = body;
  if (symbol.superclass?.symbol.syntax.standIn?.nativeType) {
    throw new Refusal(symbol.syntax.at, `extending ${symbol.superclass.symbol.binaryName} is not supported`);
  }
  let initializers = takeInitializers(body);
  const bodies = body.members.flatMap((member) =>
    member.kind === "method" && member.symbol.kind === "constructor" && member.body ? [member.body] : [],
  );
  const callingSuper = bodies.filter(({ statements }) => {
    const call = constructorCallIn(statements[0]);
    return call && call.method.owner !== symbol;
  });
  if (initializers.length > 0 && callingSuper.length > 1) {
    const targetName = claimName(symbol, `_fields$${symbol.targetName}`, false);
    const method = syntheticMethod(symbol, "fields", {}, VOID, { access: "private", targetName });
    body.members.push({ kind: "method", symbol: method, body: block(...initializers) });
    initializers = [];
    for (const { statements } of callingSuper) statements.splice(1, 0, run(callOf(self(symbol), method, [])));
  }
  for (const each of bodies) {
    returnThis(each, symbol);
    each.statements[0] = rewrite(each.statements[0], undefined, (node) => lowerCall(node, symbol));
  }
  callingSuper[0]?.statements.splice(1, 0, ...initializers);
});
