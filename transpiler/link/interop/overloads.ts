/** The names by which translated code calls and overrides one overload of Joda's. */
import { brandOf, isShipped } from "../../compiler/lower/interop/names.ts";
import type { ClassSymbol } from "../../compiler/resolve/symbols.ts";
import { isInternal } from "../bundle.ts";

function namesIn(symbol: ClassSymbol): string[] {
  const members = [...symbol.fields, ...symbol.constructors, ...symbol.methods].filter(isShipped);
  const names = members.map(({ targetName }) => targetName);
  return [...names, ...(symbol.form === "interface" && isShipped(symbol) ? [brandOf(symbol)] : [])].filter(isInternal);
}

/** One class of a user's may implement any interfaces together, so no other name may share a short one with these. */
export function interfaceNames(classes: readonly ClassSymbol[]): Set<string> {
  return new Set(classes.filter(({ form }) => form === "interface").flatMap(namesIn));
}

/** Prints `joda-time-ts/java/overloads`. */
export function overloadsText(classes: readonly ClassSymbol[], shortName: (name: string) => string): string {
  const names = [...new Set(classes.flatMap(namesIn))].sort();
  return names.map((name) => `export const ${name} = ${JSON.stringify(shortName(name))};\n`).join("");
}
