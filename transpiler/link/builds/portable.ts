/**
 * Rewrites what React Native's Babel preset or its engine, Hermes, cannot take. No line moves, and hardly a column, so
 * the source map holds.
 *
 *     a instanceof ReadableInstant         a?.$ReadableInstant === true        Hermes ignores Symbol.hasInstance
 *     a instanceof Comparable              Comparable[Symbol.hasInstance](a)
 *     static { this.a = b; }               static a = b;                       in a class within a function
 *     list.at(-1)                          list.slice(-1)[0]
 */
import type * as ES from "estree";
import MagicString from "magic-string";
import { type Bundle, classOf, lineage, readBundle, type Statement } from "../bundle.ts";
import type { Module } from "../link.ts";
import { endOf, type Node, qualifiedName, startOf, walk } from "../syntax.ts";

const OPERATOR = " instanceof ";

const hasOwnTest = ({ members }: Statement): boolean =>
  members.some(({ node }) => "key" in node && qualifiedName(node.key)?.join(".") === "Symbol.hasInstance");

/** The property that every instance of a generated interface has. */
function brandOf({ members }: Statement): string | undefined {
  const value = members.find(({ key }) => key?.name === "$brand")?.value;
  return value?.type === "Literal" ? String(value.value) : undefined;
}

function rewriteTest(bundle: Bundle, out: MagicString, node: ES.BinaryExpression, parent: Node): void {
  const { left, right } = node;
  if (right.type !== "Identifier") return;
  const declared = bundle.declarations.get(right.name);
  const operatorAt = startOf(right) - OPERATOR.length;
  const test = `${right.name}[Symbol.hasInstance](`;
  if (!declared || !classOf(declared)) {
    // The class is a parameter. The operator comes first, because V8 makes it fast wherever it knows the class.
    if (/^[a-z]/.test(right.name) && left.type === "Identifier")
      out.prependRight(startOf(node), "(").appendLeft(endOf(node), ` || ${test}${left.name}))`);
  } else if (brandOf(declared) && parent.type !== "BinaryExpression") {
    out.update(operatorAt, endOf(node), `?.${brandOf(declared)} === true`);
  } else if (lineage(bundle, declared).some(hasOwnTest)) {
    out.prependRight(startOf(node), test).update(operatorAt, endOf(node), ")");
  }
}

/** esbuild writes every static field as a block. The linker turns back those of the top-level classes. */
function rewriteStaticBlock({ code }: Bundle, out: MagicString, node: ES.StaticBlock): void {
  const opening = /^static \{\s*this\./.exec(code.slice(startOf(node), endOf(node)))?.[0];
  if (!opening || node.body.length > 1) throw new Error("React Native's Babel preset takes no static block");
  out.update(
    startOf(node),
    startOf(node) + opening.length,
    opening.replace(/\{|this\./g, (text) => " ".repeat(text.length)),
  );
  out.update(endOf(node) - 1, endOf(node), " ");
}

function rewriteLookUpFromEnd(out: MagicString, { callee, arguments: [index], ...call }: ES.CallExpression): void {
  if (callee.type !== "MemberExpression" || (callee.property as ES.Identifier).name !== "at") return;
  if (index?.type !== "UnaryExpression" || index.argument.type !== "Literal") return;
  const from = -Number(index.argument.value);
  out.update(startOf(callee.property), endOf(call as Node), `slice(${from < -1 ? [from, from + 1] : from})[0]`);
}

export function madePortable(module: Module): Module {
  const bundle = readBundle(module.code, new Set());
  const out = new MagicString(module.code);
  const topLevel = new Set<Node | undefined>(bundle.statements.map((statement) => classOf(statement)?.body));
  for (const statement of bundle.statements) {
    walk(statement.node, (node, parent) => {
      if (node.type === "BinaryExpression" && node.operator === "instanceof") rewriteTest(bundle, out, node, parent);
      else if (node.type === "StaticBlock" && !topLevel.has(parent)) rewriteStaticBlock(bundle, out, node);
      else if (node.type === "CallExpression") rewriteLookUpFromEnd(out, node);
    });
  }
  return { ...module, code: out.toString() };
}
