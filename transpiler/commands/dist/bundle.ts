/** The library as one JavaScript module, indexed for the passes that rewrite it. */
import type * as ES from "estree";
import MagicString from "magic-string";
import { parseAst } from "rollup/parseAst";
import { endOf, isKey, type Node, qualifiedName, startOf, walk } from "./syntax.ts";

/** A piece of code that is kept or dropped as a whole, with what it mentions. */
export interface Unit {
  readonly node: Node;
  /** Identifiers that are not property names. esbuild lets none hide a top-level name. */
  readonly variables: ES.Identifier[];
  /** Property names, and strings, since any string may be one. */
  readonly keys: (ES.Identifier | ES.SimpleLiteral)[];
  /** `TheClass.name`, where it is certain which static member that is. Its parts are not in the lists above. */
  readonly statics: { readonly node: ES.MemberExpression; readonly member: Member }[];
  isLive: boolean;
}

export interface Member extends Unit {
  readonly node: ES.MethodDefinition | ES.PropertyDefinition | ES.StaticBlock;
  readonly owner: Statement;
  /** Absent if computed or private. */
  readonly key?: ES.Identifier;
  readonly isStatic: boolean;
  /** The function of a method, or the initial value of a static field. */
  readonly value?: ES.Expression;
}

/** A statement at the top level. What a class's members mention is theirs, not its. */
export interface Statement extends Unit {
  /** What it declares, if anything. */
  readonly name?: string;
  readonly value?: ES.Expression | ES.FunctionDeclaration;
  readonly members: Member[];
}

export interface Bundle {
  readonly text: MagicString;
  readonly statements: readonly Statement[];
  /** By name, and a class also by the name that esbuild gave it inside its own body. */
  readonly declarations: ReadonlyMap<string, Statement>;
}

/** The names of docs/stand-ins.md that no user of the package sees. */
export function isInternal(name: string): boolean {
  return /^_[A-Za-z]|\$/.test(name);
}

export function nameOf(key: ES.Identifier | ES.SimpleLiteral): string {
  return key.type === "Identifier" ? key.name : (key.value as string);
}

export function liveUnits({ statements }: Bundle): (Statement | Member)[] {
  return statements.flatMap((statement) => [statement, ...statement.members]).filter(({ isLive }) => isLive);
}

function emptyUnit(): Omit<Unit, "node"> {
  return { variables: [], keys: [], statics: [], isLive: false };
}

function memberOf(node: Member["node"], owner: Statement): Member {
  const member = { ...emptyUnit(), node, owner };
  if (node.type !== "StaticBlock") {
    const key = !node.computed && node.key.type === "Identifier" ? node.key : undefined;
    return { ...member, key, isStatic: node.static, value: node.value ?? undefined };
  }
  // esbuild writes a static field as `static { this.name = value; }`.
  const [first, ...rest] = node.body;
  const { left, right } = (first?.type === "ExpressionStatement" && first.expression) as ES.AssignmentExpression;
  const isField = left?.type === "MemberExpression" && left.object.type === "ThisExpression" && !left.computed;
  if (!isField || rest.length > 0 || left.property.type !== "Identifier") return { ...member, isStatic: true };
  return { ...member, key: left.property, isStatic: true, value: right };
}

function statementOf(node: Node): Statement {
  const members: Member[] = [];
  if (node.type === "FunctionDeclaration") return { ...emptyUnit(), node, members, name: node.id.name, value: node };
  if (node.type !== "VariableDeclaration" || node.declarations.length > 1) return { ...emptyUnit(), node, members };
  const [{ id, init }] = node.declarations;
  const name = id.type === "Identifier" ? id.name : undefined;
  const statement: Statement = { ...emptyUnit(), node, members, name, value: init ?? undefined };
  if (init?.type === "ClassExpression") members.push(...init.body.body.map((each) => memberOf(each, statement)));
  return statement;
}

export function readBundle(code: string): Bundle {
  const statements = (parseAst(code) as unknown as ES.Program).body.map(statementOf);
  const declarations = new Map<string, Statement>();
  for (const statement of statements) {
    if (statement.name) declarations.set(statement.name, statement);
  }
  for (const statement of statements) {
    const { value } = statement;
    if (value?.type === "ClassExpression" && value.id) declarations.set(value.id.name, statement);
  }
  return { text: new MagicString(code), statements, declarations };
}

/** Undefined for an accessor with both halves, since that is two members. */
function findStatic(bundle: Bundle, className: string, name: string): Member | undefined {
  const { value, members } = bundle.declarations.get(className) ?? {};
  if (value?.type !== "ClassExpression") return undefined;
  const found = members!.filter(({ isStatic, key }) => isStatic && key?.name === name);
  if (found.length > 0) return found.length === 1 ? found[0] : undefined;
  return value.superClass?.type === "Identifier" ? findStatic(bundle, value.superClass.name, name) : undefined;
}

/** Fills in what a unit mentions, leaving out the nodes that an earlier pass has taken away. */
export function readMentions(bundle: Bundle, unit: Statement | Member, gone: ReadonlySet<Node>): void {
  const ownKey = "owner" in unit ? unit.key : undefined;
  walk(unit.node, (node, parent) => {
    if (node.type === "ClassBody") return !("members" in unit && unit.value === parent);
    if (node === ownKey || gone.has(node)) return false;
    if (node.type === "Identifier") (isKey(node, parent) ? unit.keys : unit.variables).push(node);
    else if (node.type === "Literal" && typeof node.value === "string") unit.keys.push(node as ES.SimpleLiteral);
    const qualified = qualifiedName(node);
    const member = qualified && findStatic(bundle, ...qualified);
    if (member) unit.statics.push({ node: node as ES.MemberExpression, member });
    return !member;
  });
}

export function replace({ text }: Bundle, node: Node, content: string): void {
  text.update(startOf(node), endOf(node), content);
}

/** Takes the line break and the indentation before the node with it. */
export function remove({ text }: Bundle, node: Node): void {
  let start = startOf(node);
  while (text.original[start - 1] === " ") start--;
  text.remove(text.original[start - 1] === "\n" ? start - 1 : start, endOf(node));
}
