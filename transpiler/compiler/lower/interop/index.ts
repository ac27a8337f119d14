/** The passes that depend on who calls the output, and on how it reaches its dependency. `lower/index.ts` gives each group its place. */
import { callThroughFace } from "../face/through-face.ts";
import type { Pass } from "../pass.ts";
import { guardInternals } from "./access.ts";
import { faceLambdas, keepPlainCalls, openResults } from "./dispatchers.ts";
import { addFieldAccessors } from "./fields.ts";
import { hidePackagedCode, namePackagedMembers, namePackagedTypes } from "./names.ts";
import { checkTypeArguments } from "./parameters.ts";

export interface Linkage {
  /** The dependency is a built package, which has its public and protected members alone. */
  readonly isPackaged?: boolean;
  /** Calls the dependency through its dispatchers wherever JavaScript values can express the overload. */
  readonly throughFace?: boolean;
  /** A global function to call with the name of what the package lacks. Without it, such a use is refused. */
  readonly onInternal?: string;
  /** The sources are any Java, whose face must take collections and may share its names with the JDK's callbacks. */
  readonly isUsersOwn?: boolean;
}

export function dependencyPasses({ isPackaged, throughFace, onInternal, isUsersOwn }: Linkage): {
  readonly first: Pass[];
  readonly afterNames: Pass[];
  readonly calls: Pass[];
  readonly last: Pass[];
} {
  const only = (condition: boolean | undefined, ...passes: Pass[]): Pass[] => (condition ? passes : []);
  return {
    first: only(isPackaged, hidePackagedCode, guardInternals(onInternal)),
    afterNames: only(isPackaged, namePackagedMembers),
    calls: [
      ...only(isPackaged || throughFace, callThroughFace(throughFace ?? false)),
      ...only(isUsersOwn, faceLambdas),
    ],
    // Java's own calls are added once results are opened, because they must not be.
    last: [
      ...only(isUsersOwn, checkTypeArguments, openResults, keepPlainCalls, addFieldAccessors),
      ...only(isPackaged, namePackagedTypes),
    ],
  };
}
