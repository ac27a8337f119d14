/** What one file may hold. Later stages recurse on the tree, so these keep them within the engine's stack. */
export const MAX_FILE_BYTES: number = 4 * 1024 * 1024;

/** Brackets of any kind that are open at one point. */
export const MAX_BRACKET_DEPTH: number = 100;

/** Levels of the tree. Each operator of a chain, each call of a chain and each `else if` is one. */
export const MAX_TREE_DEPTH: number = 500;

export const TOO_DEEP: string = `the code is nested too deeply: the limit is ${MAX_TREE_DEPTH} levels, counting each link of a chain`;

/** java-parser looks ahead over a loop's header, in time that doubles with each loop or switch nested in it. */
export const MAX_BRACES_IN_FOR_HEADER: number = 5;

/** Type arguments within type arguments. */
export const MAX_ANGLE_DEPTH: number = 32;
