/** Checks of the finished tree. It keeps its own stack, since the tree is not yet known to be shallow. */
import type { Position } from "../diagnostics.ts";
import { MAX_TREE_DEPTH, TOO_DEEP } from "./limits.ts";
import type { SourceText } from "./source-text.ts";
import type { ClassDeclaration } from "./syntax.ts";

interface AnyNode {
  at: Position;
  [part: string]: unknown;
}

/** False if the tree is too deep to recurse on. */
export function checkTree(source: SourceText, types: ClassDeclaration[]): boolean {
  let level = types as unknown as AnyNode[];
  for (let depth = 1; level.length > 0; depth++) {
    if (depth > MAX_TREE_DEPTH) {
      source.report(level[0].at, TOO_DEEP);
      return false;
    }
    const next: AnyNode[] = [];
    for (const node of level) {
      if (node.kind === "call" && (node.name === "this" || node.name === "super")) {
        source.report(node.at, `syntax error: ${node.name}(...) must be the first statement of a constructor`);
      }
      for (const key in node) {
        const part = node[key];
        if (Array.isArray(part)) {
          for (const element of part) if (isNode(element)) next.push(element);
        } else if (isNode(part)) next.push(part);
      }
    }
    level = next;
  }
  return true;
}

function isNode(value: unknown): value is AnyNode {
  return typeof value === "object" && value !== null && "at" in value;
}
