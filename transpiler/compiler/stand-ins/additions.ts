/**
 * A class tagged `@addsTo` holds static methods that Java sees on another stand-in. They can then use classes that
 * extend that stand-in, which its own module could not import.
 */
import type { MethodDeclaration } from "../parse/syntax.ts";
import type { Program } from "../resolve/program.ts";
import type { ClassSymbol, MethodSymbol } from "../resolve/symbols.ts";

export interface AddedMethod extends MethodDeclaration {
  holderName?: string;
}

/** The class on which a static method or helper is found at run time. */
export function holderOf(program: Program, method: MethodSymbol): ClassSymbol {
  const holderName = (method.syntax as AddedMethod | undefined)?.holderName;
  return holderName ? program.require(holderName).symbol : method.owner;
}
