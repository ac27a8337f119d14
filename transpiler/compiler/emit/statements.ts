/** Prints statements, one to a line. Indentation is left to the formatter. */
import type { Block, Declare, NodeOf, Statement } from "../resolve/tree.ts";
import { printExpression } from "./expressions.ts";
import type { Imports } from "./imports.ts";
import { printType } from "./types.ts";

/** A comment of Java's must not become a directive of TypeScript's or a bundler's. */
export function printComments(comments: readonly string[] = []): string[] {
  return comments.map((comment) =>
    comment.replace(/(?<=^ ?\/[/*]+\s*)(?=@ts-|[#@]__|#\s*source|prettier-ignore|<reference)/, "(Java) "),
  );
}

/** A comment that starts with a space belongs at the end of the line above. */
const joinLines = (lines: readonly string[]): string =>
  lines.reduce((text, line) => text + (line.startsWith(" //") ? line : `\n${line}`));

function printStatements(statements: readonly Statement[], imports: Imports): string[] {
  return statements.flatMap((statement) => [
    ...printComments(statement.comments),
    ...(statement.kind === "group"
      ? printStatements(statement.statements, imports)
      : [printStatement(statement, imports)]),
  ]);
}

export function printBlock({ statements, closingComments }: Block, imports: Imports): string {
  return joinLines(["{", ...printStatements(statements, imports), ...printComments(closingComments), "}"]);
}

function printBody(body: Statement, imports: Imports): string {
  if (body.kind === "block" && !body.comments?.length) return printBlock(body, imports);
  if (body.kind !== "block") return printBlock({ kind: "block", statements: [body] }, imports);
  const comments: Statement = { kind: "group", statements: [], comments: body.comments };
  return printBlock({ ...body, statements: [comments, ...body.statements] }, imports);
}

/** Java has proved that a variable without a value is assigned before use. A `for` header allows no mark. */
function printDeclarator({ symbol, value, isUntyped }: Declare, imports: Imports, mark: string = "!"): string {
  const type = isUntyped ? "" : `: ${printType(symbol.type, imports)}`;
  return value ? `${symbol.targetName}${type} = ${printExpression(value, imports)}` : symbol.targetName + mark + type;
}

const keywordOf = (declarations: readonly Declare[]): string =>
  declarations.every(({ symbol, value }) => value && !symbol.isReassigned) ? "const" : "let";

function printFor({ init, condition, update, body }: NodeOf<"for">, imports: Imports): string {
  const declarations = init.filter((part) => part.kind === "declare");
  const expressions = init.flatMap((part) => (part.kind === "expression" ? part.expression : []));
  const head = [
    declarations.length > 0
      ? `${keywordOf(declarations)} ${declarations.map((each) => printDeclarator(each, imports, "")).join(", ")}`
      : expressions.map((each) => printExpression(each, imports)).join(", "),
    condition ? printExpression(condition, imports) : "",
    update.map((each) => printExpression(each, imports)).join(", "),
  ];
  return `for (${head.join("; ")}) ${printBody(body, imports)}`;
}

function printIf({ condition, whenTrue, whenFalse }: NodeOf<"if">, imports: Imports): string {
  const isOneLine =
    !whenFalse && !whenTrue.comments?.length && (whenTrue.kind === "return" || whenTrue.kind === "throw");
  const first = `if (${printExpression(condition, imports)}) ${isOneLine ? printStatement(whenTrue, imports) : printBody(whenTrue, imports)}`;
  if (!whenFalse) return first;
  const isChained = whenFalse.kind === "if" && !whenFalse.comments?.length;
  return `${first} else ${isChained ? printIf(whenFalse, imports) : printBody(whenFalse, imports)}`;
}

function printSwitch({ selector, cases }: NodeOf<"switch">, imports: Imports): string {
  const clauses = cases.flatMap(({ label, statements, comments }) => [
    ...printComments(comments),
    label ? `case ${printExpression(label, imports)}:` : "default:",
    ...printStatements(statements, imports),
  ]);
  return joinLines([`switch (${printExpression(selector, imports)}) {`, ...clauses, "}"]);
}

function printTry({ body, catches: [clause], finalizer }: NodeOf<"try">, imports: Imports): string {
  const catching = clause ? ` catch (${clause.symbol.targetName}) ${printBlock(clause.body, imports)}` : "";
  return `try ${printBlock(body, imports)}${catching}${finalizer ? ` finally ${printBlock(finalizer, imports)}` : ""}`;
}

const LABELLED_DIRECTLY = new Set(["for", "forOf", "while", "do", "switch", "labeled"]);

function printStatement(node: Statement, imports: Imports): string {
  switch (node.kind) {
    case "block":
      return printBlock(node, imports);
    case "declare":
      return `${keywordOf([node])} ${printDeclarator(node, imports)};`;
    case "expression": {
      const steps = node.expression.kind === "sequence" ? node.expression.expressions : [node.expression];
      return steps.map((step) => `${printExpression(step, imports)};`).join("\n");
    }
    case "if":
      return printIf(node, imports);
    case "while":
      return `while (${printExpression(node.condition, imports)}) ${printBody(node.body, imports)}`;
    case "do":
      return `do ${printBody(node.body, imports)} while (${printExpression(node.condition, imports)});`;
    case "for":
      return printFor(node, imports);
    case "forOf": {
      const variable = `${node.symbol.isReassigned ? "let" : "const"} ${node.symbol.targetName}`;
      return `for (${variable} of ${printExpression(node.iterable, imports)}) ${printBody(node.body, imports)}`;
    }
    case "labeled":
      return `${node.label}: ${(LABELLED_DIRECTLY.has(node.body.kind) ? printStatement : printBody)(node.body, imports)}`;
    case "break":
    case "continue":
      return node.label ? `${node.kind} ${node.label};` : `${node.kind};`;
    case "return":
    case "throw":
      return node.value ? `${node.kind} ${printExpression(node.value, imports)};` : "return;";
    case "switch":
      return printSwitch(node, imports);
    case "try":
      return printTry(node, imports);
    default:
      throw new Error(`Cannot print a ${node.kind} node`);
  }
}
