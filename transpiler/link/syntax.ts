/** JavaScript's syntax tree, as far as the passes over the bundle need it. */
import type * as ES from "estree";

export type Node = ES.Node;

/** The parser gives every node its offsets, which the tree's types leave out. */
export function startOf(node: Node): number {
  return (node as Node & { start: number }).start;
}

export function endOf(node: Node): number {
  return (node as Node & { end: number }).end;
}

/** Visits in the order of the text. A visitor that answers false keeps the walk out of that node. */
export function walk(node: Node, visit: (node: Node, parent: Node) => boolean | void, parent: Node = node): void {
  if (visit(node, parent) === false) return;
  for (const key in node) {
    const child: unknown = node[key as keyof Node];
    if (Array.isArray(child)) {
      for (const element of child) if (element) walk(element, visit, node);
    } else if (typeof child === "object" && child !== null && "type" in child) {
      walk(child as Node, visit, node);
    }
  }
}

/** Whether an identifier is a property's name, as in `a.name` or `{ name: 1 }`, and not a variable. */
export function isKey(node: Node, parent: Node): boolean {
  if (parent.type === "MemberExpression") return parent.property === node && !parent.computed;
  return "key" in parent && parent.key === node && !parent.computed;
}

/** `["a", "b"]` for `a.b`. */
export function qualifiedName(node: Node): [string, string] | undefined {
  if (node.type !== "MemberExpression" || node.computed) return undefined;
  const { object, property } = node;
  return object.type === "Identifier" && property.type === "Identifier" ? [object.name, property.name] : undefined;
}

export function contains(root: Node, test: (node: Node, parent: Node) => boolean): boolean {
  let found = false;
  walk(root, (node, parent) => !(found ||= test(node, parent)));
  return found;
}
