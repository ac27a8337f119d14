/** Why the suite does not notice a fault of the default seed, by the fault's id. */
export const SURVIVORS: Readonly<Record<string, string>> = {};
