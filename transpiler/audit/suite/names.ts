export function fullName({ className, name }: { className: string; name: string }): string {
  return `${className}.${name}`;
}

export function splitName(full: string): { className: string; name: string } {
  const dot = full.lastIndexOf(".");
  return { className: full.slice(0, dot), name: full.slice(dot + 1) };
}

/** What is left of `names` when each of `others` is taken out once. */
export function without(names: readonly string[], others: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const name of others) counts.set(name, (counts.get(name) ?? 0) + 1);
  return names.filter((name) => counts.set(name, (counts.get(name) ?? 0) - 1).get(name)! < 0);
}
