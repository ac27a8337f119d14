import type { Compilation } from "../compiler/compile.ts";
import type { Release } from "../obtain/index.ts";
import type { Zones } from "../obtain/zones.ts";
import type { AppliedOverride } from "../patch/match.ts";

/** Work that follows the translation. Its output must not depend on the folder, the clock or the locale. */
export interface BuildStep {
  /** One word: progress shows it, and `--skip` takes it. */
  readonly name: string;
  run(context: BuildContext): void | Promise<void>;
}

export interface BuildContext {
  /**
   * A staged project: copies of overrides/, package.json and tsconfig.json, and the new generated/src. Its generated/
   * and dist/ take the place of the project's once every step has succeeded.
   */
  readonly root: string;
  readonly library: Release;
  /** Absent when the zones are the library's own. */
  readonly zones?: Zones;
  /** What the package exports as `versions`. */
  versions(): Promise<{ readonly joda: string; readonly tzdb: string }>;
  readonly compilation: Compilation;
  readonly overrides: readonly AppliedOverride[];
  /** `path` is relative to `root`. TypeScript under generated/ is formatted. */
  write(path: string, content: string | Uint8Array): Promise<void>;
  /** One ES module from `entry`, TypeScript whose imports are relative to `root`. */
  bundle(entry: string): Promise<string>;
  /** Runs a bundle, with state of its own each time. */
  load<T>(bundle: string): Promise<T>;
  /** Remembers what `make` gave for the same inputs, which must hold all that it depends on. */
  cached(inputs: readonly (string | Uint8Array)[], make: () => Promise<Uint8Array>): Promise<Uint8Array>;
}
