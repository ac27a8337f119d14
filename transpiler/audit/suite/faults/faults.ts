/** Small wrong edits of executed statements, of the kinds that a faulty translation would make. */
import { ts } from "ts-morph";
import { UserError } from "../../../support/errors.ts";
import { sha256 } from "../../../support/files.ts";
import type { CoveredStatement } from "../coverage/measure.ts";

export interface Fault {
  /** The member, the change, and which such change in the member it is: it outlives changes elsewhere. */
  readonly id: string;
  readonly statement: CoveredStatement;
  readonly node: ts.Node;
  readonly replacement: string;
}

interface Edit {
  readonly node: ts.Node;
  readonly replacement: string;
  readonly change: string;
}

const OPPOSITES = [
  ["===", "!=="],
  ["<", "<="],
  [">", ">="],
  ["&&", "||"],
  ["+", "-"],
  ["true", "false"],
  ["longAdd", "longSub"],
  ["longMul", "longDiv"],
];
const SWAPS = new Map(OPPOSITES.flatMap(([a, b]) => [[a, b] as const, [b, a] as const]));

/** `| 0` only marks an int. */
function isCoercion({ parent }: ts.Node): boolean {
  return ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.BarToken;
}

function editOf(node: ts.Node): Edit | undefined {
  if (ts.isExpressionStatement(node) || ts.isThrowStatement(node)) {
    // Without `super(...)` the file is not a program.
    return node.getText().startsWith("super(") ? undefined : { node, replacement: ";", change: "statement dropped" };
  }
  if (ts.isIfStatement(node)) {
    return { node: node.expression, replacement: `!(${node.expression.getText()})`, change: "condition negated" };
  }
  if (ts.isNumericLiteral(node) && !isCoercion(node)) {
    return { node, replacement: `${Number(node.text) + 1}`, change: `${node.text} to ${Number(node.text) + 1}` };
  }
  const swapped = ts.isToken(node) ? SWAPS.get(node.getText()) : undefined;
  if (!swapped) return undefined;
  const change = `${node.getText()} to ${swapped}`;
  return { node, replacement: ts.isIdentifier(node) ? `$runtime.${swapped}` : swapped, change };
}

/** A nested statement may not run, so it counts on its own. */
function editsWithin(node: ts.Node): Edit[] {
  const edits = [editOf(node) ?? []].flat();
  ts.forEachChild(node, (child) => {
    if (!ts.isStatement(child) && !ts.isBlock(child) && !ts.isCaseBlock(child) && !ts.isTypeNode(child)) {
      edits.push(...editsWithin(child));
    }
  });
  return edits;
}

function memberOf(node: ts.Node): string {
  const member = ts.findAncestor(node, ({ parent }) => parent && ts.isClassDeclaration(parent)) as ts.ClassElement;
  if (!member) return node.getSourceFile().fileName;
  return `${(member.parent as ts.ClassDeclaration).name!.text}.${member.name?.getText() ?? "constructor"}`;
}

function possibleFaults(statements: readonly CoveredStatement[]): Fault[] {
  const occurrences = new Map<string, number>();
  return statements
    .filter(({ executedBy }) => executedBy.size > 0)
    .flatMap((statement) =>
      editsWithin(statement.node).map(({ node, replacement, change }) => {
        const kind = `${memberOf(node)}: ${change}`;
        const id = `${kind} #${occurrences.set(kind, (occurrences.get(kind) ?? 0) + 1).get(kind)}`;
        return { id, statement, node, replacement };
      }),
    );
}

export function namedFaults(statements: readonly CoveredStatement[], ids: readonly string[]): Fault[] {
  const possible = possibleFaults(statements);
  return ids.map((id) => {
    const fault = possible.find((each) => each.id === id);
    if (!fault) throw new UserError(`There is no fault "${id}" in what the suite executes.`);
    return fault;
  });
}

/** Draws from all possible faults with equal chances, and at most one from a statement. */
export function chooseFaults(statements: readonly CoveredStatement[], seed: string, count: number): Fault[] {
  const taken = new Set<CoveredStatement>();
  return possibleFaults(statements)
    .map((fault) => ({ ...fault, lot: sha256(`${seed} ${fault.id}`) }))
    .sort((a, b) => (a.lot < b.lot ? -1 : 1))
    .filter(({ statement }) => !taken.has(statement) && taken.add(statement))
    .slice(0, count);
}

export function applyFault({ node, replacement }: Fault, runtimeModule: string): string {
  const { text } = node.getSourceFile();
  const faulty = text.slice(0, node.getStart()) + replacement + text.slice(node.end);
  return `${faulty}\nimport * as $runtime from ${JSON.stringify(runtimeModule)};\n`;
}
