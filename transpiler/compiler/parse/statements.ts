/** Blocks and statements. Parts are read in source order, because comments are handed out in that order. */
import { readClass } from "./classes.ts";
import { endOf, first, has, optional, type Reader, type Rule, rule, rules, startOf } from "./cst.ts";
import { readArguments, readExpression, readOptionalExpression } from "./expressions.ts";
import { readPrimary } from "./primaries.ts";
import { readCases } from "./switches.ts";
import type { Block, CatchClause, Declarator, Expression, Statement } from "./syntax.ts";
import { readType } from "./types.ts";
import { readLocals } from "./variables.ts";

const STATEMENT_EXPRESSIONS: Set<Expression["kind"]> = new Set(["assign", "step", "call", "new"]);

/** Takes a constructor's body too. */
export function readBlock(reader: Reader, node: Rule): Block {
  const statements = [...rules(node, "explicitConstructorInvocation"), ...statementsOf(node)].map((statement) =>
    readStatement(reader, statement),
  );
  const block: Block = { at: reader.at(node), kind: "block", statements };
  const closingComments = reader.comments.inCodeBefore(endOf(node));
  if (closingComments.length > 0) block.closingComments = closingComments;
  return block;
}

export function statementsOf(parent: Rule): Rule[] {
  return rules(optional(parent, "blockStatements"), "blockStatement");
}

export function readStatement(reader: Reader, node: Rule): Statement {
  const leading = reader.comments.inCodeBefore(startOf(node));
  const statement = readBareStatement(reader, node);
  const comments = leading.concat(reader.comments.through(endOf(node)));
  if (comments.length > 0) statement.comments = comments;
  return statement;
}

function readBareStatement(reader: Reader, node: Rule): Statement {
  const at = reader.at(node);
  const expression = (): Expression => readExpression(reader, rule(node, "expression"));
  const body = (): Statement => readStatement(reader, rule(node, "statement"));
  const label = (): string | undefined => reader.identifiers(node)[0];

  switch (node.name) {
    case "block":
      return readBlock(reader, node);
    case "emptyStatement":
      return { at, kind: "empty" };
    case "localVariableDeclaration":
      return readLocals(reader, node);
    case "classDeclaration":
    case "interfaceDeclaration":
      return { at, kind: "localClass", declaration: readClass(reader, node) };
    case "statementExpression":
      return { at, kind: "expression", expression: readStatementExpression(reader, node) };
    case "ifStatement": {
      const condition = expression();
      const [whenTrue, whenFalse] = rules(node, "statement").map((branch) => readStatement(reader, branch));
      return { at, kind: "if", condition, whenTrue, whenFalse };
    }
    case "whileStatement":
      return { at, kind: "while", condition: expression(), body: body() };
    case "doStatement":
      return { at, kind: "do", body: body(), condition: expression() };
    case "basicForStatement": {
      const init = optional(node, "forInit");
      const update = optional(optional(node, "forUpdate"), "statementExpressionList");
      return {
        at,
        kind: "for",
        init: [
          ...rules(init, "localVariableDeclaration"),
          ...rules(optional(init, "statementExpressionList"), "statementExpression"),
        ].map((part) => readBareStatement(reader, part)),
        condition: readOptionalExpression(reader, optional(node, "expression")),
        update: rules(update, "statementExpression").map((part) => readStatementExpression(reader, part)),
        body: body(),
      };
    }
    case "enhancedForStatement": {
      const { declarators, isFinal } = readLocals(reader, rule(node, "localVariableDeclaration"));
      const { initializer, ...variable } = declarators[0];
      if (initializer || declarators.length > 1) reader.report(node, "syntax error: expected one plain loop variable");
      return { at, kind: "forEach", variable: { ...variable, isFinal }, iterable: expression(), body: body() };
    }
    case "labeledStatement":
      return { at, kind: "labeled", label: label()!, body: body() };
    case "breakStatement":
      return { at, kind: "break", label: label() };
    case "continueStatement":
      return { at, kind: "continue", label: label() };
    case "returnStatement":
      return { at, kind: "return", value: readOptionalExpression(reader, optional(node, "expression")) };
    case "throwStatement":
    case "yieldStatement":
      // Some `yield`s are masked as `throw`.
      return { at, kind: reader.text(node).startsWith("yield") ? "yield" : "throw", value: expression() };
    case "switchStatement":
      return { at, kind: "switch", selector: expression(), cases: readCases(reader, node, false) };
    case "tryStatement":
      return readTry(reader, optional(node, "tryWithResourcesStatement") ?? node);
    case "synchronizedStatement":
      return { at, kind: "synchronized", lock: expression(), body: readBlock(reader, rule(node, "block")) };
    case "assertStatement": {
      const [condition, message] = rules(node, "expression").map((part) => readExpression(reader, part));
      return { at, kind: "assert", condition, message };
    }
    case "unqualifiedExplicitConstructorInvocation":
      return {
        at,
        kind: "constructorCall",
        target: has(node, "This") ? "this" : "super",
        args: readArguments(reader, node),
      };
    case "qualifiedExplicitConstructorInvocation":
      reader.report(node, "type arguments on a qualified super(...) are not supported");
      return { at, kind: "empty" };
    default:
      return readBareStatement(reader, first(node));
  }
}

export function readStatementExpression(reader: Reader, node: Rule): Expression {
  const expression = readExpression(reader, node);
  if (!STATEMENT_EXPRESSIONS.has(expression.kind)) reader.report(node, "syntax error: not a statement");
  return expression;
}

function readTry(reader: Reader, node: Rule): Statement {
  const resources = rules(optional(optional(node, "resourceSpecification"), "resourceList"), "resource");
  const finalizer = optional(optional(node, "finally"), "block");
  return {
    at: reader.at(node),
    kind: "try",
    resources: resources.flatMap((resource) => readResource(reader, resource)),
    body: readBlock(reader, rule(node, "block")),
    catches: rules(optional(node, "catches"), "catchClause").map((clause) => readCatch(reader, clause)),
    finalizer: finalizer && readBlock(reader, finalizer),
  };
}

function readResource(reader: Reader, node: Rule): Declarator[] {
  if (has(node, "variableAccess")) {
    const at = reader.at(node);
    const initializer = readPrimary(reader, rule(first(node), "primary"));
    return [{ at, name: "resource$", type: { at, kind: "named", names: ["var"], args: [] }, initializer }];
  }
  const { declarators } = readLocals(reader, first(node));
  if (declarators.length > 1 || !declarators[0].initializer) {
    reader.report(node, "syntax error: a resource is one variable with an initializer");
  }
  return declarators;
}

function readCatch(reader: Reader, node: Rule): CatchClause {
  const parameter = rule(node, "catchFormalParameter");
  const types = rule(parameter, "catchType");
  return {
    at: reader.at(node),
    types: [rule(types, "unannClassType"), ...rules(types, "classType")].map((type) => readType(reader, type)),
    name: reader.identifier(rule(parameter, "variableDeclaratorId")),
    body: readBlock(reader, rule(node, "block")),
  };
}
