/**
 * Nothing in the package can set a system property or a security manager, so the code that they would switch on goes:
 *
 *     const sm = System.getSecurityManager();      const sm = null;
 *     if (sm !== null) { … }
 */
import { type Bundle, replace } from "./bundle.ts";
import { endOf, type Node, qualifiedName, startOf, walk } from "./syntax.ts";

/** The properties that Joda reads, as against those that the stand-in has from the start. */
const UNSET_PROPERTY = /^(org\.|user\.)/;

function isAlwaysNull(node: Node | null | undefined): boolean {
  if (node?.type !== "CallExpression") return false;
  const [owner, name] = qualifiedName(node.callee) ?? [];
  const [key, fallback] = node.arguments;
  if (owner === "System" && name === "getSecurityManager") return true;
  if (!/^(System\.getProperty|Integer\.getInteger)$/.test(`${owner}.${name}`)) return false;
  return !fallback && key.type === "Literal" && UNSET_PROPERTY.test(String(key.value));
}

function isFalse(test: Node, nulls: ReadonlySet<string>): boolean {
  if (test.type === "LogicalExpression") return isFalse(test.left, nulls) && isFalse(test.right, nulls);
  if (test.type !== "BinaryExpression" || test.operator !== "!==") return false;
  const { left, right } = test;
  return left.type === "Identifier" && nulls.has(left.name) && right.type === "Literal" && right.raw === "null";
}

/** Gives the nodes that it took away. */
export function foldPlatform(bundle: Bundle): Set<Node> {
  const gone = new Set<Node>();
  const foldBlock = (node: Node): boolean => {
    if (gone.has(node)) return false;
    if (isAlwaysNull(node)) {
      gone.add(node);
      replace(bundle, node, "null");
      return false;
    }
    if (node.type !== "BlockStatement") return true;
    // Only a test that directly follows the declarations: nothing can have assigned to them yet.
    const nulls = new Set<string>();
    for (const statement of node.body) {
      const { id, init } = statement.type === "VariableDeclaration" ? statement.declarations[0] : ({} as never);
      if (isAlwaysNull(init) && id?.type === "Identifier") {
        nulls.add(id.name);
        continue;
      }
      if (statement.type === "IfStatement" && !statement.alternate && isFalse(statement.test, nulls)) {
        gone.add(statement);
        replace(bundle, statement, "");
      }
      nulls.clear();
    }
    return true;
  };
  for (const { node } of bundle.statements) {
    if (bundle.code.slice(startOf(node), endOf(node)).match(/System\.get|Integer\.getI/)) walk(node, foldBlock);
  }
  return gone;
}
