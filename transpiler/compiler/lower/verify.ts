/** Checks that lowering has left nothing that the printer does not know. A failure is a fault of the compiler. */
import type { TreeNode } from "../resolve/tree.ts";
import { forEachNode } from "./pass.ts";

const JAVA_ONLY: ReadonlySet<TreeNode["kind"]> = new Set([
  "arrayClone",
  "arrayLength",
  "binary",
  "bind",
  "box",
  "call",
  "cast",
  "classLiteral",
  "compound",
  "concat",
  "constructorCall",
  "convert",
  "field",
  "forEach",
  "index",
  "instanceof",
  "lambda",
  "new",
  "newArray",
  "outerThis",
  "preparation",
  "store",
  "synchronized",
  "unary",
  "unbox",
]);

export const verifyLowered = forEachNode((node, owner) => {
  if (JAVA_ONLY.has(node.kind)) throw new Error(`A ${node.kind} node in ${owner.binaryName} was not lowered`);
});
