/**
 * Makes the JDK's exceptions by their JavaScript constructor, which takes what `Throwable`'s own take:
 * `new IllegalStateException(BLANK).init$String(text)` becomes `new IllegalStateException(text)`.
 */
import type { Program } from "../../resolve/program.ts";
import type { LocalSymbol, MethodSymbol } from "../../resolve/symbols.ts";
import { classType, inherits } from "../../resolve/types.ts";
import { forEachNode, isStandIn } from "../pass.ts";
import { creationAt } from "./blank.ts";

const BY_MESSAGE = new Set(["init$", "init$String", "init$String$Throwable"]);

export function plainExceptions(program: Program): void {
  const throwable = program.classes.get("java.lang.Throwable");
  if (!throwable) return;
  // A stand-in's inherited constructors are copies, which keep their place in the source.
  const isThrowables = ({ owner, targetName, at }: MethodSymbol): boolean =>
    isStandIn(owner) &&
    inherits(owner, throwable) &&
    throwable.constructors.some((own) => own.targetName === targetName && own.at.line === at.line);
  const caught = new Set<LocalSymbol>();
  forEachNode((node) => {
    if (node.kind === "declare" && node.isUntyped && !node.symbol.isReassigned) caught.add(node.symbol);
    const creation = creationAt(node);
    if (!creation || !isThrowables(creation.method)) return undefined;
    const { method, args } = creation;
    // A null cause alone would be taken for a null message.
    const isByCause = method.targetName === "init$Throwable" && args[0].kind === "local" && caught.has(args[0].symbol);
    if (!isByCause && !BY_MESSAGE.has(method.targetName)) return undefined;
    return { kind: "instantiate", type: classType(method.owner), args };
  })(program);
}
