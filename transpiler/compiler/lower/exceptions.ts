/** Lowers typed `catch` clauses to one that tests and rethrows, try-with-resources to `finally`, and `synchronized`. */
import { newLocal } from "../resolve/scope.ts";
import type { ClassSymbol, ClassType, LocalSymbol, MethodSymbol } from "../resolve/symbols.ts";
import type { Block, CatchClause, Declare, Expression, Statement, TreeNode } from "../resolve/tree.ts";
import { contains, rewriteMember } from "../resolve/walk.ts";
import {
  anyOf,
  assign,
  block,
  classValue,
  declare,
  helper,
  isInstance,
  nullLiteral,
  read,
  run,
  when,
} from "./build.ts";
import { forEachMember, programOf } from "./pass.ts";

const throwableOf = (owner: ClassSymbol): ClassType => programOf(owner).require("java.lang.Throwable");
const rethrow = (value: Expression): Statement => ({ kind: "throw", value });

function mergeCatches(clauses: CatchClause[], owner: ClassSymbol): CatchClause {
  const throwable = throwableOf(owner);
  const thrown = newLocal(owner, "thrown$", throwable);
  const isDirect = clauses.length === 1 && !clauses[0].symbol.isReassigned;
  const error = isDirect ? clauses[0].symbol : newLocal(owner, "error$", throwable);
  const [{ types, body }] = clauses;
  if (isDirect && types.length === 1 && types[0].symbol !== throwable.symbol) {
    const taken = helper("caughtAs", [read(thrown), classValue(types[0].symbol)]);
    body.statements.unshift({ ...declare(error, taken), isUntyped: true });
    return { kind: "catch", types: [], symbol: thrown, body };
  }
  // What no clause takes goes on as it came, so an error of JavaScript's own keeps its identity.
  const chain = clauses.reduceRight<Statement>(
    (otherwise, { types, symbol, body }) => {
      if (!isDirect) body.statements.unshift(declare(symbol, { ...read(error), type: symbol.type } as Expression));
      if (types.some((type) => type.symbol === throwable.symbol)) return body;
      return when(anyOf(types.map((type) => isInstance(read(error), type.symbol))), body, otherwise);
    },
    rethrow(read(thrown)),
  );
  const translate = { ...declare(error, helper("caught", [read(thrown)])), isUntyped: true };
  return { kind: "catch", types: [], symbol: thrown, body: block(translate, chain) };
}

function withResource(body: Block, resource: Declare, owner: ClassSymbol): Block {
  const throwable = throwableOf(owner);
  const pending = { ...newLocal(owner, "pending$", throwable), isReassigned: true };
  const thrown = newLocal(owner, "thrown$", throwable);
  const remember = block(rethrow(assign(read(pending), helper("caught", [read(thrown)]))));
  return block(resource, declare(pending, nullLiteral()), {
    kind: "try",
    resources: [],
    body,
    catches: [{ kind: "catch", types: [], symbol: thrown, body: remember }],
    finalizer: block(run(helper("closeResource", [read(resource.symbol), read(pending)]))),
  });
}

const isCreation = ({ kind }: Expression): boolean => kind === "new" || kind === "this" || kind === "classLiteral";

/** Whether the method cannot be overridden, and only ever returns a new object. */
function makesObject(method: MethodSymbol): boolean {
  const program = programOf(method.owner);
  const isOpen = method.access !== "private" && !method.isStatic && !method.isFinal;
  if (isOpen || (program.treatments.get(method) ?? "translate") !== "translate") return false;
  const member = program.bodies.get(method.owner)?.members.find((each) => "symbol" in each && each.symbol === method);
  const givesOther = (node: TreeNode): boolean => node.kind === "return" && !(node.value && isCreation(node.value));
  return member?.kind === "method" && !!member.body && !contains(member.body, givesOther);
}

const caughtVariables = new WeakSet<LocalSymbol>();

function isNeverNull(value: Expression): boolean {
  if (value.kind === "local") return caughtVariables.has(value.symbol) && !value.symbol.isReassigned;
  return isCreation(value) || (value.kind === "call" && makesObject(value.method));
}

function lowerNode(node: TreeNode, owner: ClassSymbol): TreeNode | undefined {
  if (node.kind === "throw" && !isNeverNull(node.value)) node.value = helper("nonNull", [node.value]);
  if (node.kind === "synchronized") {
    if (!isNeverNull(node.lock)) node.body.statements.unshift(run(helper("nonNull", [node.lock])));
    return { ...node.body, comments: node.comments };
  }
  if (node.kind !== "try") return undefined;
  node.body = node.resources.reduceRight((inner, resource) => withResource(inner, resource, owner), node.body);
  node.resources = [];
  if (node.catches.length > 0) node.catches = [mergeCatches(node.catches, owner)];
  return node.catches.length > 0 || node.finalizer ? node : { ...node.body, comments: node.comments };
}

export const lowerExceptions = forEachMember((member, owner) =>
  rewriteMember(
    member,
    (node) => lowerNode(node, owner),
    (node) => void (node.kind === "catch" && caughtVariables.add(node.symbol)),
  ),
);
