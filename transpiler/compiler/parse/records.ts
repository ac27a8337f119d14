/** Spells a record out as the class that it stands for: its fields, its canonical constructor and its methods. */
import type { Position } from "../diagnostics.ts";
import type * as Syntax from "./syntax.ts";
import type { Expression, Member, MethodDeclaration, Parameter, Statement, TypeRef } from "./syntax.ts";

export type RecordHeader = Pick<MethodDeclaration, "parameters" | "isVarargs">;

/** Makes the syntax that a record leaves unwritten, all at the record's name. */
class Writer {
  readonly at: Position;

  constructor(at: Position) {
    this.at = at;
  }

  head(...modifiers: Syntax.Modifier[]): Syntax.Declaration {
    return { at: this.at, modifiers, annotations: [], comments: [], span: { start: 0, end: 0 } };
  }

  type(name: string): TypeRef {
    const { at } = this;
    const isPrimitive = name === "void" || name === "int" || name === "boolean";
    return isPrimitive ? { at, kind: "primitive", name } : { at, kind: "named", names: name.split("."), args: [] };
  }

  name(name: string): Expression {
    return { at: this.at, kind: "name", name };
  }

  field(name: string, target: Expression = { at: this.at, kind: "this" }): Expression {
    return { at: this.at, kind: "select", target, name };
  }

  text(value: string): Expression {
    return { at: this.at, kind: "literal", type: "string", value };
  }

  join(operator: Syntax.BinaryOperator, operands: Expression[]): Expression {
    return operands.reduce((left, right) => ({ at: this.at, kind: "binary", operator, left, right }));
  }

  /** A call of one of the helpers that every record inherits. */
  call(name: string, args: Expression[]): Expression {
    return { at: this.at, kind: "call", name, typeArgs: [], args };
  }

  method(name: string, returnType: TypeRef, parameters: Parameter[], statements: Statement[]): MethodDeclaration {
    const body: Syntax.Block = { at: this.at, kind: "block", statements };
    const signature = { typeParameters: [], parameters, isVarargs: false, returnType, throws: [] };
    return { ...this.head("public"), kind: "method", name, ...signature, body };
  }

  getter(name: string, type: TypeRef, value: Expression, parameters: Parameter[] = []): MethodDeclaration {
    return this.method(name, type, parameters, [{ at: this.at, kind: "return", value }]);
  }
}

function implicitMethods(write: Writer, name: string, components: Parameter[]): MethodDeclaration[] {
  const { at } = write;
  const other = write.name("other");
  const [own, object] = [write.type(name), write.type("java.lang.Object")];
  const boxed = (value: Expression): Expression => ({ at, kind: "cast", type: object, operand: value });
  const theirs: Expression = { at, kind: "cast", type: own, operand: other };
  const isEqual = write.join("&&", [
    { at, kind: "instanceof", operand: other, type: own },
    // The JVM starts at the last component.
    ...components
      .map((each) => write.call("areEqualComponents", [write.field(each.name), write.field(each.name, theirs)]))
      .reverse(),
  ]);
  const hash = write.call(
    "hashOfComponents",
    components.map((each) => boxed(write.field(each.name))),
  );
  const parts = components.flatMap((each, i) => [write.text(`${i ? ", " : ""}${each.name}=`), write.field(each.name)]);
  const text = write.join("+", [write.text(`${name}[`), ...parts, write.text("]")]);
  return [
    ...components.map((each) => write.getter(each.name, each.type, write.field(each.name))),
    write.getter("equals", write.type("boolean"), isEqual, [{ at, name: "other", type: object, isFinal: false }]),
    write.getter("hashCode", write.type("int"), hash),
    write.getter("toString", write.type("java.lang.String"), text),
  ];
}

function isWrittenAs(member: Member, { name, parameters }: MethodDeclaration): boolean {
  if (member.kind !== "method" || member.name !== name || member.parameters.length !== parameters.length) return false;
  return member.parameters.every(({ type }) => type.kind === "named" && type.names.at(-1) === "Object");
}

/** The canonical constructor that a compact one stands for. It stores the components last. */
export function canonicalConstructor(
  head: Syntax.Declaration,
  name: string,
  header: RecordHeader,
  written?: Syntax.Block,
): MethodDeclaration {
  const write = new Writer(head.at);
  const { at } = head;
  const stores = header.parameters.map((each): Statement => ({
    at,
    kind: "expression",
    expression: { at, kind: "assign", target: write.field(each.name), value: write.name(each.name) },
  }));
  const body: Syntax.Block = { at, kind: "block", ...written, statements: [...(written?.statements ?? []), ...stores] };
  return { ...write.method(name, write.type("void"), [], []), ...head, ...header, kind: "constructor", body };
}

/** `written` has the record's own members. */
export function spellOutRecord(written: Syntax.ClassDeclaration, header: RecordHeader): Syntax.ClassDeclaration {
  const { at, name, members } = written;
  const write = new Writer(at);
  const fields = header.parameters.map(({ name, type }): Member => ({
    ...write.head("private", "final"),
    kind: "field",
    name,
    type,
  }));
  // Every other constructor must begin with `this(...)`.
  const hasCanonical = members.some(
    (member) => member.kind === "constructor" && member.body?.statements[0]?.kind !== "constructorCall",
  );
  const methods = implicitMethods(write, name, header.parameters);
  return {
    ...written,
    modifiers: [...written.modifiers, "static", "final"],
    superclass: write.type("java.lang.Record"),
    members: [
      ...fields,
      ...(hasCanonical ? [] : [canonicalConstructor(write.head("public"), name, header)]),
      ...members,
      ...methods.filter((method) => !members.some((member) => isWrittenAs(member, method))),
    ],
  };
}
