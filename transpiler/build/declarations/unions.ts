/** TypeScript tries one overload at a time, so a union that several cover together needs a signature of its own. */

/** Each parameter and the result are the members of a union. */
export interface Signature {
  readonly names: readonly (readonly string[])[];
  readonly parameters: readonly (readonly string[])[];
  readonly result: readonly string[];
}

export const membersOf = (type: string): string[] => (/[(<].* \| /.test(type) ? [type] : type.split(" | "));

export function unionText(members: readonly string[]): string {
  const rank = (member: string): number => ["null", "undefined"].indexOf(member);
  return members.toSorted((a, b) => rank(a) - rank(b)).join(" | ");
}

const both = (a: readonly string[], b: readonly string[]): string[] => [...new Set([...a, ...b])];
const holds = (outer: readonly string[], inner: readonly string[]): boolean =>
  inner.every((each) => outer.includes(each));

const covers = (a: Signature, b: Signature): boolean =>
  a.parameters.length === b.parameters.length && a.parameters.every((type, i) => holds(type, b.parameters[i]));

/** What the two take together: anything of either in one place, and what both take in the others. */
function joinedAt(place: number, a: Signature, b: Signature): Signature | undefined {
  const parameters = a.parameters.map((type, i) =>
    i === place ? both(type, b.parameters[i]) : type.filter((each) => b.parameters[i].includes(each)),
  );
  const isReal = (member: string): boolean => member !== "null" && member !== "undefined";
  if (!parameters.every((type) => type.some(isReal))) return undefined;
  const names = a.names.map((own, i) => (i === place ? both(own, b.names[i]) : own));
  return { names, parameters, result: both(a.result, b.result) };
}

/** The widest signatures that the given ones cover together, and none of them alone. */
export function unionsOf(signatures: readonly Signature[]): Signature[] {
  const all = [...signatures];
  for (const [index, a] of all.entries()) {
    for (const b of all.slice(0, index).filter(({ parameters }) => parameters.length === a.parameters.length)) {
      for (const place of a.parameters.keys()) {
        const joined = joinedAt(place, b, a);
        if (joined && !all.some((known) => covers(known, joined))) all.push(joined);
      }
    }
  }
  return all.slice(signatures.length).filter((each) => !all.some((other) => other !== each && covers(other, each)));
}
