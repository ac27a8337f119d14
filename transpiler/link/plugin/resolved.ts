/**
 * Which calls can reach a dispatcher. One that the compiler resolved names a body, unless the method has no other name
 * than its plain one, as `toString()` and `equals(x)` have. The runtime and the JDK's stand-ins know only such methods.
 * So `number.toString(16)` and `list.get(0)` in their code do not keep `toString(pattern)` or `get(field)`.
 */
import { ANY_ARITY, type Arity, type Call, PLAIN } from "../../../overrides/plugin/graph.ts";
import { arityAt } from "../../../overrides/plugin/mentions.ts";
import type { ClassSymbol } from "../../compiler/resolve/symbols.ts";
import { ancestorsOf } from "../../compiler/resolve/types.ts";
import type { Override } from "../../patch/read.ts";
import { type Bundle, isInternal, type Statement } from "../bundle.ts";
import { startOf } from "../syntax.ts";

/** What a call of `name` in the code of `caller` may be. */
export type Resolve = (caller: Statement, name: string, arity: Arity) => Call[];

function byName(calls: readonly Call[]): Map<string, Set<Arity>> {
  const arities = new Map<string, Set<Arity>>();
  for (const [name, arity] of calls) arities.set(name, (arities.get(name) ?? new Set()).add(arity));
  return arities;
}

/** Patches have no resolved calls, and an optimiser may have moved theirs into any translated class. */
function callsInPatches(overrides: readonly Override[]): Call[] {
  const text = overrides.flatMap(({ nodes }) => nodes.map((node) => node.getText())).join("\n");
  return Array.from(text.matchAll(/\.(\w+)/g), ({ 1: name, index }) => [name, arityAt(text, index + 1 + name.length)]);
}

export function resolverFor(bundle: Bundle, classes: readonly ClassSymbol[], overrides: readonly Override[]): Resolve {
  const methods = [...new Set(classes.flatMap((symbol) => [...ancestorsOf(symbol)]))].flatMap(({ methods }) => methods);
  const plain = byName(
    methods.filter((each) => each.targetName === each.name).map((each) => [each.name, each.parameters.length]),
  );
  const patched = byName(callsInPatches(overrides));
  // esbuild heads each module with its path.
  const heads = [...bundle.code.matchAll(/^\/\/ (\S+\.ts)$/gm)];
  const moduleOf = ({ node }: Statement): string => heads.findLast(({ index }) => index < startOf(node))?.[1] ?? "";
  const isJdk = new Set(bundle.statements.filter((each) => /^overrides\/(jdk|runtime)\//.test(moduleOf(each))));

  return (caller, name, arity) => {
    const isTranslated = bundle.translated.has(caller);
    if (isInternal(name) || !(isTranslated || isJdk.has(caller))) return [[name, arity]];
    const possible = [...(plain.get(name) ?? []), ...((isTranslated && patched.get(name)) || [])];
    const fitting = possible.filter((each) => arity === ANY_ARITY || each === ANY_ARITY || each === arity);
    return [[name, PLAIN], ...fitting.map((each): Call => [name, each === ANY_ARITY ? arity : each])];
  };
}
