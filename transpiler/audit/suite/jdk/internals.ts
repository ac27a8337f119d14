// Against the built package, notes each use of what the package does not ship. Such a test is listed, not judged.
import { JavaError } from "../../../../overrides/jdk/java/lang/Throwable.ts";
import { type Library, objectsOf } from "./public-ways.ts";

let isPackaged = false;
let firstUse: string | undefined;

class InternalUse extends JavaError {
  $what: string = "";
}

function refuse(what: string): never {
  firstUse ??= what;
  throw Object.assign(new InternalUse(`${what} is not in the package`), { $what: what });
}

export function watchInternals(library: object): void {
  isPackaged = true;
  const objects = objectsOf(library as Library);
  // Converted tests call this in place of a class or member that is not public.
  Object.assign(globalThis, { needsInternal: (what: string) => objects.get(what) ?? refuse(what) });
}

export function refuseInPackage(what: string): void {
  if (isPackaged) refuse(what);
}

/** Runs a test, and gives the first internal thing that it, or the making of its object, needed. */
export function internalUseBy(run: () => void): string | undefined {
  firstUse = undefined;
  try {
    run();
  } catch (error) {
    firstUse ??= error instanceof InternalUse ? error.$what : undefined;
    if (firstUse === undefined) throw error;
  }
  return firstUse;
}
