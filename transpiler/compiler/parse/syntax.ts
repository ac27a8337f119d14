/** Java as written: no name is resolved yet. Annotations and parentheses are gone, precedence is built. */
import type { Position, SourceFile } from "../diagnostics.ts";

export interface Node {
  readonly at: Position;
}

export type PrimitiveName = "boolean" | "byte" | "short" | "char" | "int" | "long" | "float" | "double" | "void";

export type TypeRef = Node &
  (
    | { kind: "primitive"; name: PrimitiveName }
    /** `java.util.Map.Entry<K, V>`; `args` are those of the last name, `outer` is the `Outer<T>` of `Outer<T>.Inner`. */
    | { kind: "named"; names: string[]; args: TypeRef[]; outer?: TypeRef }
    | { kind: "array"; element: TypeRef }
    | { kind: "wildcard"; upper?: TypeRef; lower?: TypeRef }
  );

export interface TypeParameter extends Node {
  name: string;
  bounds: TypeRef[];
}

export interface Import extends Node {
  /** Without the `*` of an import on demand. */
  names: string[];
  isStatic: boolean;
  onDemand: boolean;
}

export interface CompilationUnit {
  file: SourceFile;
  /** Empty for the unnamed package. */
  packageName: string;
  /** The comments before the first token, with their delimiters. */
  header: string[];
  imports: Import[];
  types: ClassDeclaration[];
}

export type Modifier =
  | "public"
  | "protected"
  | "private"
  | "static"
  | "final"
  | "abstract"
  | "default"
  | "native"
  | "synchronized"
  | "transient"
  | "volatile"
  | "strictfp";

export interface Declaration extends Node {
  /** As written: implicit ones are the resolver's business. */
  modifiers: Modifier[];
  /** Simple names. */
  annotations: string[];
  /** The Javadoc comment, with its delimiters. */
  doc?: string;
  /** Other comments before the declaration, with their delimiters. */
  comments: string[];
  /** Offsets in the file's text, from the first modifier or annotation to just past the last token. */
  span: { start: number; end: number };
  /** Only on a stand-in: the name of the TypeScript class or member. */
  targetName?: string;
  /** Only on a stand-in: whether the TypeScript type of the field or result admits null. */
  isNullable?: boolean;
}

export interface ClassDeclaration extends Declaration {
  kind: "class";
  /** An annotation type is an interface with only its constants and member types. A record is spelled out as a class. */
  form: "class" | "interface" | "enum";
  /** Empty for an anonymous class. */
  name: string;
  typeParameters: TypeParameter[];
  superclass?: TypeRef;
  /** What a class implements or an interface extends. */
  interfaces: TypeRef[];
  /** In source order, enum constants first. */
  members: Member[];
  standIn?: StandInFacts;
}

export interface StandInFacts {
  /** The module that exports the class, relative to the output folder. */
  module: string;
  /** The TypeScript type of instances, where they are not instances of the stand-in class itself. */
  nativeType?: string;
  /** Every property of an instance, those that Java cannot see too. A subclass must not take one for something else. */
  propertyNames?: readonly string[];
}

/** One declarator: `int a, b[];` gives two fields. */
export interface FieldDeclaration extends Declaration {
  kind: "field";
  name: string;
  type: TypeRef;
  initializer?: Expression;
}

export interface EnumConstant extends Declaration {
  kind: "enumConstant";
  name: string;
  args: Expression[];
  body?: ClassDeclaration;
}

export interface Parameter extends Node {
  name: string;
  /** The array type, for the last parameter of a variable-arity method. */
  type: TypeRef;
  isFinal: boolean;
}

export interface MethodDeclaration extends Declaration {
  kind: "method" | "constructor";
  name: string;
  typeParameters: TypeParameter[];
  parameters: Parameter[];
  isVarargs: boolean;
  /** `void` for a constructor. */
  returnType: TypeRef;
  throws: TypeRef[];
  body?: Block;
  /** Only on a stand-in: the static function that does this instance method's work, given the receiver first. */
  helperName?: string;
}

export interface Initializer extends Declaration {
  kind: "initializer";
  body: Block;
}

export type Member = ClassDeclaration | FieldDeclaration | EnumConstant | MethodDeclaration | Initializer;

export interface StatementBase extends Node {
  /** Comments before the statement and at the end of its last line, with their delimiters. */
  comments?: string[];
}

export interface Block extends StatementBase {
  kind: "block";
  statements: Statement[];
  /** Comments after the last statement. */
  closingComments?: string[];
  /** Set on a body that was emptied because it holds a fault. */
  isAbandoned?: boolean;
}

export interface Declarator extends Node {
  name: string;
  /** Includes brackets written after the name. `var` is a named type. */
  type: TypeRef;
  initializer?: Expression;
}

export interface LocalDeclaration extends StatementBase {
  kind: "locals";
  isFinal: boolean;
  declarators: Declarator[];
}

export interface SwitchCase extends Node {
  /** One label; absent for `default`. Stacked labels are cases without statements. */
  label?: Expression;
  statements: Statement[];
  comments?: string[];
}

export interface Switch extends Node {
  selector: Expression;
  cases: SwitchCase[];
}

export interface CatchClause extends Node {
  types: TypeRef[];
  name: string;
  body: Block;
}

export type Statement =
  | Block
  | LocalDeclaration
  | (StatementBase &
      (
        | { kind: "empty" }
        | { kind: "localClass"; declaration: ClassDeclaration }
        | { kind: "expression"; expression: Expression }
        | { kind: "if"; condition: Expression; whenTrue: Statement; whenFalse?: Statement }
        | { kind: "while" | "do"; condition: Expression; body: Statement }
        /** `init` is one `locals` statement or any number of expression statements. */
        | { kind: "for"; init: Statement[]; condition?: Expression; update: Expression[]; body: Statement }
        | { kind: "forEach"; variable: Parameter; iterable: Expression; body: Statement }
        | { kind: "labeled"; label: string; body: Statement }
        /** An implicit `break` ends a case with `->`. */
        | { kind: "break" | "continue"; label?: string; isImplicit?: boolean }
        | { kind: "return"; value?: Expression }
        | { kind: "throw"; value: Expression }
        | { kind: "yield"; value: Expression }
        | ({ kind: "switch" } & Switch)
        | { kind: "try"; resources: Declarator[]; body: Block; catches: CatchClause[]; finalizer?: Block }
        | { kind: "synchronized"; lock: Expression; body: Block }
        | { kind: "assert"; condition: Expression; message?: Expression }
        /** `this(...)`, `super(...)` or `outer.super(...)`. */
        | { kind: "constructorCall"; target: "this" | "super"; outer?: Expression; args: Expression[] }
      ));

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>" | ">>>";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | "&&" | "||";

/** `char` is its code, `long` a bigint, `float` already rounded. `-2147483648` is one literal. */
export type Literal =
  | { kind: "literal"; type: "int" | "char" | "float" | "double"; value: number }
  | { kind: "literal"; type: "long"; value: bigint }
  | { kind: "literal"; type: "boolean"; value: boolean }
  | { kind: "literal"; type: "string"; value: string }
  | { kind: "literal"; type: "null"; value: null };

export interface LambdaParameter extends Node {
  name: string;
  type?: TypeRef;
}

export type Expression = Node &
  (
    | Literal
    /** A variable, a type or the start of a package: `a.b.c` is two `select`s around one `name`. */
    | { kind: "name"; name: string }
    | { kind: "select"; target: Expression; name: string }
    /** `qualifier` is the type in `Outer.this` and `Face.super`. `super` only stands before `.` or `::`. */
    | { kind: "this" | "super"; qualifier?: TypeRef }
    | { kind: "call"; target?: Expression; name: string; typeArgs: TypeRef[]; args: Expression[] }
    | { kind: "new"; outer?: Expression; type: TypeRef; diamond: boolean; args: Expression[]; body?: ClassDeclaration }
    /** `type` is the whole array type. Either `lengths` or `initializer` is given. */
    | { kind: "newArray"; type: TypeRef; lengths: Expression[]; initializer?: Expression }
    | { kind: "arrayInitializer"; elements: Expression[] }
    | { kind: "index"; array: Expression; index: Expression }
    | { kind: "unary"; operator: "+" | "-" | "~" | "!"; operand: Expression }
    | { kind: "step"; operator: "++" | "--"; prefix: boolean; operand: Expression }
    | { kind: "binary"; operator: BinaryOperator; left: Expression; right: Expression }
    /** `operator` is the `+` of `+=`. */
    | { kind: "assign"; operator?: ArithmeticOperator; target: Expression; value: Expression }
    | { kind: "conditional"; condition: Expression; whenTrue: Expression; whenFalse: Expression }
    | { kind: "cast"; type: TypeRef; operand: Expression }
    | { kind: "instanceof"; operand: Expression; type: TypeRef; variable?: string }
    | ({ kind: "switchExpression" } & Switch)
    | { kind: "classLiteral"; type: TypeRef }
    | { kind: "lambda"; parameters: LambdaParameter[]; body: Expression | Block }
    /** `name` is `new` for a constructor. A plain dotted name is a `target`; an array or generic type is a `type`. */
    | { kind: "methodReference"; target?: Expression; type?: TypeRef; name: string }
  );
