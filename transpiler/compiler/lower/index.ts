/** The passes from Java's tree to TypeScript's, in order. */
import type { Program } from "../resolve/program.ts";
import { lowerArithmetic } from "./arithmetic.ts";
import { recordArrayTypes } from "./array-types.ts";
import { lowerArrays } from "./arrays.ts";
import { assertTypes } from "./assertions.ts";
import { lowerAssignments } from "./assignments.ts";
import { addBridges } from "./bridges.ts";
import { lowerCalls } from "./calls.ts";
import { lowerCaptures } from "./captures.ts";
import { lowerClassInitialization } from "./class-initialization.ts";
import { foldConstants } from "./constants.ts";
import { lowerConstructors } from "./constructors.ts";
import { lowerEnums } from "./enums.ts";
import { lowerExceptions } from "./exceptions.ts";
import { addDispatchers } from "./face/dispatchers.ts";
import { findNullParameters } from "./face/nulls/inline.ts";
import { lowerForEach } from "./for-each.ts";
import { dependencyPasses, type Linkage } from "./interop/index.ts";
import { simplifyLongComparisons } from "./long-comparisons.ts";
import { addMetadata } from "./metadata.ts";
import { declarePatternVariables } from "./modern/pattern-variables.ts";
import { hideCaches } from "./names/caches.ts";
import { nameClasses } from "./names/classes.ts";
import { nameLocals } from "./names/locals.ts";
import { nameMembers } from "./names/members.ts";
import { widenComparisons } from "./narrowing.ts";
import { lowerObjects } from "./objects.ts";
import { markOverrides } from "./override-marks.ts";
import type { Pass } from "./pass.ts";
import { usePlainForms } from "./plain/index.ts";
import { lowerPrivateInterfaceMethods } from "./private-interface-methods.ts";
import { dropProvedCasts } from "./proved-casts.ts";
import { analyzeRanges } from "./ranges.ts";
import { restoreShorthand } from "./shorthand.ts";
import { lowerSwitches } from "./switches.ts";
import { lowerConcatenation } from "./text.ts";
import { verifyLowered } from "./verify.ts";

function passes(linkage: Linkage): Pass[] {
  const dependency = dependencyPasses(linkage);
  return [
    ...dependency.first,
    // Every later pass refers to members by their names.
    nameClasses,
    nameMembers,
    ...dependency.afterNames,
    hideCaches,
    findNullParameters,
    // Before captures: a constant is not captured.
    foldConstants,

    // These add members and move code between them. From here on, all code but literals is in a function body.
    lowerEnums,
    lowerCaptures,
    lowerConstructors,
    addBridges,

    // Before class initialisation, which must see the calls that a loop makes.
    lowerForEach,
    lowerClassInitialization,
    // After it: the static methods that this makes start no class.
    lowerPrivateInterfaceMethods,
    // Once all code is in a function, and captures have added their reads to the lambdas that create a class.
    declarePatternVariables,
    // Before ranges, which reason about plain assignments and the variables that are never assigned again.
    lowerAssignments,
    lowerSwitches,
    analyzeRanges,
    dropProvedCasts,
    simplifyLongComparisons,

    // These still need Java's own nodes and types.
    lowerExceptions,
    assertTypes,
    widenComparisons,
    recordArrayTypes,
    ...dependency.calls,
    lowerConcatenation,
    // Before arithmetic, whose helpers would hide that a stored value has no effects.
    lowerArrays,
    lowerArithmetic,
    lowerObjects,
    lowerCalls,
    restoreShorthand,

    // These are written in TypeScript's own nodes, and need the members to be complete.
    addDispatchers,
    addMetadata,
    // Last of all that change code: no other pass has to know what a plain form stands for.
    usePlainForms,
    markOverrides,
    nameLocals,
    ...dependency.last,
  ];
}

/** Faults are left in the program's `diagnostics`. */
export function lowerProgram(program: Program, linkage: Linkage): void {
  for (const pass of passes(linkage)) pass(program);
  if (program.diagnostics.length === 0) verifyLowered(program);
}
