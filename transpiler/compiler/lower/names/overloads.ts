/** The suffix that tells an overload from its namesakes: nothing, the arity, or the types. */
import { erasedSignature } from "../../resolve/members.ts";
import type { MethodSymbol, Type } from "../../resolve/symbols.ts";
import { describe, erase } from "../../resolve/types.ts";
import { firstFree } from "./reserved.ts";

const typeName = (type: Type): string => describe(erase(type)).replaceAll("[]", "Array");

function suffixAmong(method: MethodSymbol, overloads: readonly MethodSymbol[]): string {
  const arity = method.parameters.length;
  const rivals = overloads.filter(({ parameters }) => parameters.length === arity);
  if (overloads.length === 1) return "$";
  if (rivals.length === 1) return `$${arity}`;
  const names = method.parameters.map(({ type }) => typeName(type));
  if (arity <= 2) return `$${names.join("$")}`;
  const differing = names.filter((name, i) => rivals.some(({ parameters }) => typeName(parameters[i].type) !== name));
  return `$${[arity, ...differing].join("$")}`;
}

/** Suffixes by erased signature, for methods of one name. Those in `known` stay as they are. */
export function overloadSuffixes(
  methods: readonly MethodSymbol[],
  known: ReadonlyMap<string, string> = new Map(),
): Map<string, string> {
  const bySignature = new Map(methods.map((method) => [erasedSignature(method), method]));
  const overloads = [...bySignature.values()];
  const suffixes = new Map(known);
  const used = new Set(known.values());
  for (const [signature, method] of bySignature) {
    if (suffixes.has(signature)) continue;
    const suffix = firstFree(suffixAmong(method, overloads), (candidate) => used.has(candidate));
    suffixes.set(signature, suffix);
    used.add(suffix);
  }
  return suffixes;
}
