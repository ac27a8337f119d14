/** The passes that depend on how the output reaches its dependency. `lower/index.ts` gives each group its place. */
import { callThroughFace } from "../face/through-face.ts";
import type { Pass } from "../pass.ts";
import { guardInternals } from "./access.ts";
import { hidePackagedCode, namePackagedMembers, namePackagedTypes } from "./names.ts";

export interface Linkage {
  /** The dependency is a built package, which has its public and protected members alone. */
  readonly isPackaged?: boolean;
  /** Calls the dependency through its dispatchers wherever JavaScript values can express the overload. */
  readonly throughFace?: boolean;
  /** A global function to call with the name of what the package lacks. Without it, such a use is refused. */
  readonly onInternal?: string;
}

export function dependencyPasses({ isPackaged, throughFace, onInternal }: Linkage): {
  readonly first: Pass[];
  readonly afterNames: Pass[];
  readonly calls: Pass[];
  readonly last: Pass[];
} {
  const calls = isPackaged || throughFace ? [callThroughFace(throughFace ?? false)] : [];
  if (!isPackaged) return { first: [], afterNames: [], calls, last: [] };
  const first = [hidePackagedCode, guardInternals(onInternal)];
  return { first, afterNames: [namePackagedMembers], calls, last: [namePackagedTypes] };
}
