/**
 * Gives short-lived objects a flat constructor. A chain of `super(BLANK)` is too much for the engine to inline, and its
 * stores see every subclass.
 *
 *     new Day(BLANK)        new Day$blank()        function Day() { this._millis = 0; }, with Day's prototype
 *
 * The class's own constructor uses it too, so that all instances have one shape.
 */
import type * as ES from "estree";
import { javaNameOf, type Statement } from "../bundle.ts";
import { type Node, walk } from "../syntax.ts";
import { bodyOf, methodNamed, nameIn, type Program } from "./program.ts";
import { js } from "./rewriter.ts";
import { initializationOf, initializedIn } from "./statics.ts";

/** What a generated constructor does. */
interface Steps {
  readonly initializations: Statement[];
  readonly superCall?: Node;
  readonly defaults: Node[];
  /** The test for `BLANK`, and what serves a JavaScript caller. */
  readonly face?: ES.IfStatement;
}

/** Nothing for a class that does more, or has private fields, which only its own constructor can make. */
function stepsOf(program: Program, type: Statement): Steps | undefined {
  if (
    type.members.some(
      ({ node, isStatic }) =>
        !isStatic && (node.type === "PropertyDefinition" || ("key" in node && node.key.type === "PrivateIdentifier")),
    )
  )
    return undefined;
  const constructor = methodNamed(type, "constructor");
  const steps: { -readonly [K in keyof Steps]: Steps[K] } = { initializations: [], defaults: [] };
  for (const statement of constructor ? bodyOf(constructor) : []) {
    const text = program.textOf(statement);
    if (steps.face) return undefined;
    if (statement.type === "IfStatement" && text.startsWith("if (args[0] !== BLANK)") && !statement.alternate)
      steps.face = statement;
    else if (statement.type !== "ExpressionStatement") return undefined;
    else if (initializedIn(program, statement.expression))
      steps.initializations.push(initializedIn(program, statement.expression)!);
    else if (/^super\((BLANK|\.\.\.arguments)?\);$/.test(text)) steps.superCall = statement.expression;
    else if (/^this\.[\w$]+ = (null|false|0|"[\w.$]*"|this\.constructor\.\$name);$/.test(text))
      steps.defaults.push(statement);
    else return undefined;
  }
  return steps;
}

export const isAllocator = ({ name }: Statement): boolean => name?.endsWith("$blank") ?? false;

const isBlank = ({ arguments: args }: ES.NewExpression): boolean => args.length === 1 && nameIn(args[0]) === "BLANK";

/**
 * The classes that ordinary methods make and return: their own class, or one nested in it, as immutable values do. What
 * is made in a constructor or kept in a cache is made too seldom to pay for a second constructor.
 */
function shortLivedClasses(program: Program): Set<Statement> {
  const outerName = (type: Statement): string | undefined => javaNameOf(type)?.split("$")[0];
  const found = new Set<Statement>();
  for (const { node, member, statement } of program.all("ReturnStatement")) {
    let value = node.argument?.type === "ConditionalExpression" ? node.argument.alternate : node.argument;
    if (value?.type === "CallExpression" && value.callee.type === "MemberExpression")
      value = value.callee.object as ES.Expression;
    const type = value?.type === "NewExpression" && program.classNamed(value.callee);
    if (type && member?.key && !/^(_|new\$)/.test(member.key.name) && outerName(type) === outerName(statement))
      found.add(type);
  }
  return found;
}

export function flattenConstructors(program: Program): void {
  /** With the class that its constructor would initialise first. */
  const flattened = new Map<Statement, Statement | undefined>();
  for (const type of shortLivedClasses(program)) {
    const chain = program.lineage(type).map((each) => stepsOf(program, each));
    if (!chain.every((steps) => steps !== undefined)) continue;
    const [{ superCall, face }] = chain;
    if (!superCall || !face) continue;
    const name = type.name!;
    const [initialization] = chain.flatMap((steps) => steps.initializations);
    flattened.set(type, initialization);
    const defaults = chain.toReversed().flatMap((steps) => steps.defaults.map((each) => program.textOf(each)));
    const allocator = `function ${name}() { ${defaults.join(" ")} }`;
    program.after(type.node, js`\nvar ${name}$blank = Object.assign(${allocator}, { prototype: ${name}.prototype });`);

    const own = chain[0].defaults;
    walk(face, (node) => void (node.type === "ThisExpression" && program.replace(node, "self$")));
    const check =
      initialization && chain[0].initializations.length === 0 ? `${initializationOf(initialization)}; ` : "";
    program.replace(superCall, js`${check}const self$ = new.target === ${name} ? new ${name}$blank() : ${superCall}`);
    for (const statement of own) program.replace(statement, program.textOf(statement).replaceAll("this.", "self$."));
    program.after(face, " return self$;");
  }
  for (const { node, statement, member } of program.all("NewExpression")) {
    const type = program.classNamed(node.callee);
    if (!type || !flattened.has(type) || !isBlank(node)) continue;
    const check = flattened.get(type);
    const first = member?.kind === "method" && bodyOf(member)[0];
    const begun =
      member?.isStatic === false || member?.key?.name === "$clinit"
        ? statement
        : first && first.type === "ExpressionStatement" && initializedIn(program, first.expression);
    const hasBegun = !check || (begun && program.lineage(begun).includes(check));
    const allocation = `new ${type.name}$blank()`;
    program.replace(node, hasBegun ? allocation : `(${initializationOf(check)}, ${allocation})`);
  }
}
