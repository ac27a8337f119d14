/** The statements in the bodies of a generated file, and probes that note which of them run. */
import MagicString from "magic-string";
import { ts } from "ts-morph";

export const PROBES = "$executedStatements";

/** In the order of the text, so that a position in the list names a statement. */
export function statementsOf(path: string, text: string): ts.Statement[] {
  const found: ts.Statement[] = [];
  function visit(node: ts.Node): void {
    const { parent } = node;
    const isCounted = ts.isStatement(node) && !ts.isBlock(node) && !ts.isSourceFile(parent);
    // A probe between a label and its loop would cut off `continue`.
    if (isCounted && !ts.isLabeledStatement(parent)) found.push(node);
    ts.forEachChild(node, visit);
  }
  ts.forEachChild(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true), visit);
  return found;
}

export function lineOf(node: ts.Node): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1;
}

export function withProbes(text: string, statements: readonly ts.Statement[], firstProbe: number): string {
  const output = new MagicString(text);
  statements.forEach((statement, index) => {
    const isInList = "statements" in statement.parent;
    output.appendLeft(statement.getStart(), `${isInList ? "" : "{"}${PROBES}[${firstProbe + index}] = 1; `);
    if (!isInList) output.prependLeft(statement.end, "}");
  });
  return output.toString();
}
