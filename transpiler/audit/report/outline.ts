/** Where the classes and members of a generated module stand. It is read from the file, not from the compiler's memory. */
import { ts } from "ts-morph";
import type { Lines } from "./facts.ts";

export interface OutlineMember {
  readonly name: string;
  readonly isStatic: boolean;
  readonly lines: Lines;
}

/** An interface and the class of the same name count as one. */
export interface OutlineClass {
  readonly headers: Lines[];
  readonly members: OutlineMember[];
}

export function outlineOf(text: string): Map<string, OutlineClass> {
  const source = ts.createSourceFile("module.ts", text, ts.ScriptTarget.Latest, true);
  const linesOf = (start: number, end: number): Lines => [
    source.getLineAndCharacterOfPosition(start).line + 1,
    source.getLineAndCharacterOfPosition(end).line + 1,
  ];
  const classes = new Map<string, OutlineClass>();
  for (const statement of source.statements) {
    if (!(ts.isClassDeclaration(statement) || ts.isInterfaceDeclaration(statement)) || !statement.name) continue;
    const outline = classes.get(statement.name.text) ?? { headers: [], members: [] };
    classes.set(statement.name.text, outline);
    outline.headers.push(linesOf(statement.getStart(), statement.members.pos));
    for (const member of statement.members) {
      outline.members.push({
        name: member.name?.getText() ?? "constructor",
        isStatic: (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0,
        lines: linesOf(member.getStart(), member.getEnd()),
      });
    }
  }
  return classes;
}
