/** The part of the package that translated Java imports. docs/translating.md says how it shares the library's runtime. */
import type { ClassSymbol } from "../../compiler/resolve/symbols.ts";
import type { Bundle, Statement } from "../bundle.ts";
import type { Layout } from "../split.ts";
import { findHeirs } from "./defaults.ts";
import { javaEntryText } from "./java-entry.ts";
import { interfaceNames, overloadsText } from "./overloads.ts";
import type { Runtime } from "./runtime.ts";
import { findSharing, openDoors, sharedExportText } from "./sharing.ts";

/** What translated code asks of the short names. */
export interface NameRules {
  readonly isKept: (name: string) => boolean;
  /** These share their short name with no other. */
  readonly alone: ReadonlySet<string>;
}

export interface Interop {
  /** The library's variables that translated code may assign to. */
  readonly assigned: readonly Statement[];
  /** The library's declarations that translated code is given. */
  readonly shared: readonly Statement[];
  /** Goes at the end of the library. */
  readonly exportText: string;
  /** Modules, by name in dist. */
  readonly files: Readonly<Record<string, string>>;
}

export function nameRules({ names }: Runtime, classes: readonly ClassSymbol[]): NameRules {
  // An inherited method that a dispatcher displaces gets its name from no declaration.
  return { isKept: (name) => names.has(name) || name.endsWith("$inherited"), alone: interfaceNames(classes) };
}

/** Adds to the library's edits, so it runs before the library is printed. */
export function shareRuntime(
  runtime: Runtime,
  classes: readonly ClassSymbol[],
  { bundle, layout, shortName }: { bundle: Bundle; layout: Layout; shortName: (name: string) => string },
): Interop {
  const sharing = findSharing(runtime, bundle, layout);
  const heirs = findHeirs(classes, bundle, layout, sharing);
  openDoors(sharing, bundle);
  return {
    assigned: [...sharing].flatMap(([{ name }, { twin }]) => (runtime.variables.has(name!) ? twin : [])),
    shared: [...[...sharing.values()].map(({ twin }) => twin), ...heirs.map(([type]) => type)],
    exportText: sharedExportText(sharing, runtime, heirs),
    files: { "java.js": javaEntryText(runtime, sharing, heirs), "overloads.js": overloadsText(classes, shortName) },
  };
}
