/**
 * Makes an interface's private instance method a static one that takes the instance: `this.base()` becomes
 * `Rule._base(this)`. No class inherits such a method, so no object has it.
 */
import type { Program } from "../resolve/program.ts";
import { newLocal } from "../resolve/scope.ts";
import type { MethodSymbol } from "../resolve/symbols.ts";
import type { Expression } from "../resolve/tree.ts";
import { ownType } from "../resolve/types.ts";
import { rewriteMember } from "../resolve/walk.ts";
import { helper, read, run } from "./build.ts";
import { claimName } from "./names/members.ts";
import { forEachMember, memoize } from "./pass.ts";

const isPrivateToInterface = ({ owner, access, isStatic }: MethodSymbol): boolean =>
  owner.form === "interface" && access === "private" && !isStatic;

export function lowerPrivateInterfaceMethods(program: Program): void {
  const asStatic = memoize((method: MethodSymbol): MethodSymbol => {
    const { owner, parameters, targetName } = method;
    return {
      ...method,
      isStatic: true,
      parameters: [newLocal(owner, "self$", ownType(owner)), ...parameters],
      targetName: claimName(owner, targetName, true),
    };
  });
  forEachMember((member) => {
    let instance: (() => Expression) | undefined;
    if (member.kind === "method" && isPrivateToInterface(member.symbol)) {
      const [self] = (member.symbol = asStatic(member.symbol)).parameters;
      instance = () => read(self);
      // Java finds a null receiver once it has evaluated the arguments.
      member.body!.statements.unshift(run(helper("nonNull", [instance()])));
    }
    rewriteMember(member, (node) => {
      if (node.kind === "this") return instance?.();
      if (node.kind !== "call" || !isPrivateToInterface(node.method)) return undefined;
      return { ...node, receiver: undefined, method: asStatic(node.method), args: [node.receiver!, ...node.args] };
    });
  })(program);
}
