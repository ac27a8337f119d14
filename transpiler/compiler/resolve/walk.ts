import type { Member, TreeNode } from "./tree.ts";

/** The properties that hold each kind's children, in evaluation order. */
const CHILDREN: Record<TreeNode["kind"], readonly string[]> = {
  literal: [],
  local: [],
  this: [],
  field: ["receiver"],
  call: ["receiver", "args"],
  arrayLiteral: ["elements"],
  assign: ["target", "value"],
  conditional: ["condition", "whenTrue", "whenFalse"],
  sequence: ["expressions"],
  outerThis: [],
  new: ["outer", "prepare", "args"],
  preparation: ["args"],
  constructorCall: ["outer", "args"],
  newArray: ["lengths"],
  arrayLength: ["array"],
  arrayClone: ["array"],
  index: ["array", "index"],
  store: ["array", "index", "value"],
  unary: ["operand"],
  binary: ["left", "right"],
  concat: ["parts"],
  compound: ["target", "value"],
  convert: ["operand"],
  box: ["operand"],
  unbox: ["operand"],
  cast: ["operand"],
  instanceof: ["operand"],
  classLiteral: [],
  lambda: ["body"],
  bind: ["value", "body"],
  global: [],
  runtime: [],
  classValue: [],
  property: ["target"],
  element: ["target", "index"],
  invoke: ["callee", "args"],
  instantiate: ["args"],
  infix: ["left", "right"],
  prefix: ["operand"],
  postfix: ["operand"],
  assertType: ["operand"],
  arrow: ["body"],
  record: ["values"],
  block: ["statements"],
  group: ["statements"],
  declare: ["value"],
  expression: ["expression"],
  if: ["condition", "whenTrue", "whenFalse"],
  while: ["condition", "body"],
  do: ["body", "condition"],
  for: ["init", "condition", "body", "update"],
  forEach: ["iterable", "body"],
  forOf: ["iterable", "body"],
  labeled: ["body"],
  break: [],
  continue: [],
  return: ["value"],
  throw: ["value"],
  switch: ["selector", "cases"],
  case: ["label", "statements"],
  try: ["resources", "body", "catches", "finalizer"],
  catch: ["body"],
  synchronized: ["lock", "body"],
};

type Slots = Record<string, TreeNode | TreeNode[] | undefined>;

/** Returns the node's replacement, or nothing to keep it. */
export type Rewriter = (node: TreeNode) => TreeNode | undefined | void;

/** Rewrites in place: `enter` before a node's children, `leave` after them. */
export function rewrite<T extends TreeNode>(root: T, leave?: Rewriter, enter?: Rewriter): T {
  const node = enter?.(root) ?? root;
  const slots = node as unknown as Slots;
  for (const key of CHILDREN[node.kind]) {
    const child = slots[key];
    if (Array.isArray(child)) {
      for (let i = 0; i < child.length; i++) child[i] = rewrite(child[i], leave, enter);
    } else if (child) {
      const replacement = rewrite(child, leave, enter);
      if (replacement !== child) slots[key] = replacement;
    }
  }
  return (leave?.(node) ?? node) as T;
}

export function rewriteMember(member: Member, leave?: Rewriter, enter?: Rewriter): void {
  if ("body" in member && member.body) member.body = rewrite(member.body, leave, enter);
  if ("value" in member && member.value) member.value = rewrite(member.value, leave, enter);
}

export function childrenOf(node: TreeNode): TreeNode[] {
  return CHILDREN[node.kind].flatMap((key) => (node as unknown as Slots)[key] ?? []);
}

/** Whether `test` holds for the node or anything inside it. */
export function contains(node: TreeNode, test: (node: TreeNode) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => contains(child, test));
}

/** A deep copy that shares symbols and types. */
export function copy<T extends TreeNode>(root: T): T {
  return rewrite(root, undefined, (node) => {
    const slots = { ...node } as unknown as Slots;
    for (const key of CHILDREN[node.kind]) {
      const child = slots[key];
      if (Array.isArray(child)) slots[key] = [...child];
    }
    return slots as unknown as TreeNode;
  });
}
