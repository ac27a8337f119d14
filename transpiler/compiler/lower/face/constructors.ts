/** Lets JavaScript callers write `new Clock(5)`. The choice is a method of its own, so the constructor stays small enough to inline. */
import type { ClassSymbol } from "../../resolve/symbols.ts";
import type { Expression, Statement, SupportMember } from "../../resolve/tree.ts";
import { block, classValue, give, global, helper, infix, int, property, run, runtime, self, send } from "../build.ts";
import { spread, support, targetType, when } from "../build.ts";
import { apiConstructors } from "./api.ts";
import { type Cases, inlineCases } from "./cases.ts";

function casesOf(symbol: ClassSymbol): Cases {
  const overloads = symbol.isAbstract ? [] : apiConstructors(symbol).filter(({ access }) => access === "public");
  return inlineCases(overloads, (method, args) => give(send(self(symbol), method.targetName, args)));
}

const byRuntime = (symbol: ClassSymbol, args: Expression): Expression =>
  helper("construct", [self(symbol), classValue(symbol), args]);

/** The last statement of the JavaScript constructor. */
export function publicConstruction(symbol: ClassSymbol): Statement {
  const args = global("args");
  const isBlank = infix({ kind: "element", type: args.type, target: args, index: int(0) }, "!==", runtime("BLANK"));
  const hasCases = casesOf(symbol).statements.length > 0;
  return when(
    isBlank,
    run(hasCases ? send(self(symbol), chooserName(symbol), [spread(args)]) : byRuntime(symbol, args)),
  );
}

const chooserName = (symbol: ClassSymbol): string => `$new${symbol.targetName}`;

export function constructorChooser(symbol: ClassSymbol): SupportMember[] {
  const { parameters, statements } = casesOf(symbol);
  if (statements.length === 0) return [];
  // The runtime links the methods of a subclass that is written in JavaScript.
  const isOwnInstance = infix(property(self(symbol), "constructor"), "===", classValue(symbol));
  const fallback = give(byRuntime(symbol, send(global("Array"), "of", [spread(global("arguments"))])));
  const body = block(when(isOwnInstance, block(...statements)), fallback);
  return [support("method", chooserName(symbol), { parameters, type: targetType("unknown"), body })];
}
