/** The library as one JavaScript module, cut into the pieces that can be kept, moved or dropped. */
import type * as ES from "estree";
import { parseAst } from "rollup/parseAst";
import { endOf, type Node, startOf } from "./syntax.ts";

/** A statement at the top level. A class's members are pieces of their own. */
export interface Statement {
  readonly kind: "statement";
  readonly node: Node;
  /** What it declares, if anything. */
  readonly name?: string;
  readonly value?: ES.Expression | ES.FunctionDeclaration;
  readonly members: Member[];
}

export interface Member {
  /** A "table" is a property of what `$api` returns, or of its `methods` or `statics`. */
  readonly kind: "method" | "accessor" | "field" | "table";
  readonly node: Node;
  readonly owner: Statement;
  /** Absent if computed or private. */
  readonly key?: ES.Identifier;
  readonly isStatic: boolean;
  readonly value?: Node;
  /** The property of `$api` that a table is, or is in. */
  readonly section?: string;
}

/** The parameters and body of a static method that becomes a function. The member is then only a name for it. */
export interface Hoisted {
  readonly kind: "hoisted";
  readonly node: ES.FunctionExpression;
  readonly name: string;
  readonly owner: Statement;
}

export type Piece = Statement | Member | Hoisted;

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** The name to show in a stack trace. */
  readonly name?: string;
}

export interface Bundle {
  readonly code: string;
  readonly statements: readonly Statement[];
  /** By name, and a class also by the name that esbuild gave it inside its own body. */
  readonly declarations: ReadonlyMap<string, Statement>;
  /** The generated classes, as against the hand-written ones. */
  readonly translated: ReadonlySet<Statement>;
  readonly exports: ReadonlyMap<string, Statement>;
  readonly hoisted: Map<Member, Hoisted>;
  /** Changes within pieces. They do not overlap. */
  readonly edits: Edit[];
}

/** The names of docs/stand-ins.md that no user of the package sees. */
export function isInternal(name: string): boolean {
  return /^_[A-Za-z]|\$/.test(name);
}

/** A stand-in's method that the library does without. `joda-time-ts/java` adds it to the class for translated code. */
export function isJavaOnly({ code }: Bundle, { kind, node }: Member): boolean {
  const start = startOf(node);
  return kind === "method" && /@javaOnly\s*\*\/\s*$/.test(code.slice(Math.max(0, start - 40), start));
}

export function classOf({ value }: Statement): ES.ClassExpression | undefined {
  return value?.type === "ClassExpression" ? value : undefined;
}

/** The class and its superclasses, nearest first. */
export function lineage(bundle: Bundle, type: Statement): Statement[] {
  const superclass = classOf(type)?.superClass;
  const parent = superclass?.type === "Identifier" && bundle.declarations.get(superclass.name);
  return parent ? [type, ...lineage(bundle, parent)] : [type];
}

/** A statement with all that was cut from it. */
export function piecesOf({ hoisted }: Bundle, statement: Statement): Piece[] {
  return [...statement.members.flatMap((member) => hoisted.get(member) ?? []), statement, ...statement.members];
}

/** What `getClass().getName()` gives. */
export function javaNameOf({ members }: Statement): string | undefined {
  const value = members.find(({ key }) => key?.name === "$name")?.value;
  return value?.type === "Literal" ? String(value.value) : undefined;
}

export function replace({ edits }: Bundle, node: Node, text: string, name?: string): void {
  edits.push({ start: startOf(node), end: endOf(node), text, name });
}

/** esbuild writes a static field as `static { this.name = value; }`. */
function staticField(node: ES.StaticBlock, owner: Statement): Member {
  const [first, ...rest] = node.body;
  const { left, right } = (first?.type === "ExpressionStatement" && first.expression) as ES.AssignmentExpression;
  const isField = left?.type === "MemberExpression" && left.object.type === "ThisExpression" && !left.computed;
  if (!isField || rest.length > 0 || left.property.type !== "Identifier") {
    return { kind: "field", node, owner, isStatic: true };
  }
  return { kind: "field", node, owner, key: left.property, isStatic: true, value: right };
}

function tablesIn(section: ES.Property, owner: Statement): Member[] {
  const rows = section.value.type === "ObjectExpression" ? (section.value.properties as ES.Property[]) : [section];
  const table = { kind: "table", owner, isStatic: true, section: (section.key as ES.Identifier).name } as const;
  return rows.map((node) => ({ ...table, node, key: node.key as ES.Identifier, value: node.value }));
}

function membersOf(node: ES.ClassBody["body"][number], owner: Statement): Member[] {
  if (node.type === "StaticBlock") return [staticField(node, owner)];
  const key = !node.computed && node.key.type === "Identifier" ? node.key : undefined;
  const member = { node, owner, key, isStatic: node.static, value: node.value ?? undefined };
  if (node.type === "PropertyDefinition") return [{ ...member, kind: "field" }];
  const [first] = node.value.body.body;
  if (key?.name === "$api" && first.type === "ReturnStatement" && first.argument?.type === "ObjectExpression") {
    return (first.argument.properties as ES.Property[]).flatMap((section) => tablesIn(section, owner));
  }
  return [{ ...member, kind: node.kind === "get" || node.kind === "set" ? "accessor" : "method" }];
}

function statementOf(node: Node): Statement {
  const bare: Statement = { kind: "statement", node, members: [] };
  if (node.type === "FunctionDeclaration") return { ...bare, name: node.id.name, value: node };
  if (node.type !== "VariableDeclaration" || node.declarations.length > 1) return bare;
  const [{ id, init }] = node.declarations;
  if (id.type !== "Identifier") return bare;
  const statement: Statement = { ...bare, name: id.name, value: init ?? undefined };
  statement.members.push(...(classOf(statement)?.body.body ?? []).flatMap((each) => membersOf(each, statement)));
  return statement;
}

export function readBundle(code: string, translatedNames: ReadonlySet<string>): Bundle {
  const { body } = parseAst(code) as unknown as ES.Program;
  const statements = body.filter(({ type }) => type !== "ExportNamedDeclaration").map(statementOf);
  const declarations = new Map<string, Statement>();
  for (const statement of statements) {
    for (const name of [statement.name, classOf(statement)?.id?.name]) if (name) declarations.set(name, statement);
  }
  const specifiers = body.flatMap((node) => (node.type === "ExportNamedDeclaration" ? node.specifiers : []));
  const exports = new Map(
    specifiers.map(({ local, exported }) => [
      (exported as ES.Identifier).name,
      declarations.get((local as ES.Identifier).name)!,
    ]),
  );
  const translated = new Set(statements.filter((statement) => translatedNames.has(javaNameOf(statement)!)));
  return { code, statements, translated, declarations, exports, hoisted: new Map(), edits: [] };
}
