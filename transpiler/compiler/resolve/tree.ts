/**
 * The typed tree. The resolver builds it from Java nodes, with every implicit conversion spelled out; lowering replaces
 * those that TypeScript lacks with target nodes; the printer sees only shared and target nodes.
 */
import type { Position } from "../diagnostics.ts";
import type { ArithmeticOperator, BinaryOperator } from "../parse/syntax.ts";
import type { ClassSymbol, ClassType, Constant, FieldSymbol, LocalSymbol, MethodSymbol, Type } from "./symbols.ts";

/** Inclusive bounds of an integral value. */
export interface Range {
  readonly min: bigint;
  readonly max: bigint;
}

/** A TypeScript type that Java has no name for. */
export interface TargetType {
  readonly kind: "target";
  readonly text: string;
  /** The runtime's export that the text mentions. */
  readonly uses?: string;
}

export interface ExpressionBase {
  type: Type;
  /** Set on constant expressions. */
  constant?: Constant;
  range?: Range;
  /** Set on an array access whose index is proved to be within bounds. */
  isInBounds?: boolean;
  at?: Position;
}

/** Means the same in both languages. */
type SharedExpression =
  /** `spelling` has the same value, and takes the literal's place once no pass needs to know it. */
  | { kind: "literal"; value: Constant | null; spelling?: Expression; note?: string }
  | { kind: "local"; symbol: LocalSymbol }
  | { kind: "this" }
  /** A static field has no receiver until lowering gives it its class. */
  | { kind: "field"; receiver?: Expression; field: FieldSymbol }
  /** `nonVirtual` is the type in which a `super` call looks its method up. */
  | { kind: "call"; receiver?: Expression; method: MethodSymbol; args: Expression[]; nonVirtual?: ClassSymbol }
  | { kind: "arrayLiteral"; elements: Expression[] }
  | { kind: "assign"; target: Expression; value: Expression }
  | { kind: "conditional"; condition: Expression; whenTrue: Expression; whenFalse: Expression }
  | { kind: "sequence"; expressions: Expression[] };

type JavaExpression =
  | { kind: "outerThis"; target: ClassSymbol }
  /** `prepare` are calls on the blank object before its constructor runs. */
  | {
      kind: "new";
      type: ClassType;
      method: MethodSymbol;
      outer?: Expression;
      args: Expression[];
      prepare: Preparation[];
    }
  /** `this(...)` or `super(...)`. */
  | { kind: "constructorCall"; method: MethodSymbol; outer?: Expression; args: Expression[] }
  | { kind: "newArray"; lengths: Expression[] }
  | { kind: "arrayLength" | "arrayClone"; array: Expression }
  | { kind: "index"; array: Expression; index: Expression }
  | { kind: "store"; array: Expression; index: Expression; value: Expression }
  | { kind: "unary"; operator: "-" | "~" | "!"; operand: Expression }
  /** Both operands are already promoted. */
  | { kind: "binary"; operator: BinaryOperator; left: Expression; right: Expression }
  | { kind: "concat"; parts: Expression[] }
  /** `+=` and its kin, `++` and `--`. */
  | { kind: "compound"; operator: ArithmeticOperator; target: Expression; value: Expression; yieldsOld: boolean }
  /** `convert` goes from one primitive to another. */
  | { kind: "convert" | "box" | "unbox"; operand: Expression }
  /** An `erasure` cast checks what a generic member gives; an `upcast` cannot fail. */
  | { kind: "cast"; operand: Expression; reason: "written" | "erasure" | "upcast" }
  | { kind: "instanceof"; operand: Expression; tested: Type }
  | { kind: "classLiteral"; named: Type }
  /** `methods` are the abstract methods that it implements. */
  | { kind: "lambda"; type: ClassType; methods: MethodSymbol[]; parameters: LocalSymbol[]; body: Block }
  /** Evaluates `value` once, for a `body` that closes over it. */
  | { kind: "bind"; symbol: LocalSymbol; value: Expression; body: Expression };

type TargetExpression =
  | { kind: "global"; name: string }
  | { kind: "runtime"; name: string }
  | { kind: "classValue"; symbol: ClassSymbol }
  | { kind: "property"; target: Expression; name: string }
  | { kind: "element"; target: Expression; index: Expression }
  | { kind: "invoke"; callee: Expression; args: Expression[]; typeArgs?: Type[] }
  | { kind: "instantiate"; type: ClassType; args: Expression[] }
  | { kind: "infix"; operator: string; left: Expression; right: Expression }
  | { kind: "prefix" | "postfix"; operator: string; operand: Expression }
  | { kind: "assertType"; operand: Expression; asserted: Type | TargetType }
  | { kind: "arrow"; parameters: LocalSymbol[]; body: Block }
  | { kind: "record"; keys: string[]; values: Expression[] };

export type Expression = ExpressionBase & (SharedExpression | JavaExpression | TargetExpression);

export interface Preparation {
  kind: "preparation";
  method: MethodSymbol;
  args: Expression[];
}

interface Commented {
  comments?: string[];
}

export interface Block extends Commented {
  kind: "block";
  statements: Statement[];
  closingComments?: string[];
}

export interface Declare extends Commented {
  kind: "declare";
  symbol: LocalSymbol;
  value?: Expression;
  /** Leaves the type for TypeScript to infer. */
  isUntyped?: boolean;
}

export interface SwitchCase extends Commented {
  kind: "case";
  label?: Expression;
  statements: Statement[];
}

export interface CatchClause {
  kind: "catch";
  /** Empty once the clause takes everything, as TypeScript's does. */
  types: ClassType[];
  symbol: LocalSymbol;
  body: Block;
}

export type Statement =
  | Block
  | Declare
  | (Commented &
      (
        | { kind: "expression"; expression: Expression }
        /** Several statements in the place of one, without a scope of their own. */
        | { kind: "group"; statements: Statement[] }
        | { kind: "if"; condition: Expression; whenTrue: Statement; whenFalse?: Statement }
        | { kind: "while" | "do"; condition: Expression; body: Statement }
        | { kind: "for"; init: Statement[]; condition?: Expression; update: Expression[]; body: Statement }
        | { kind: "forEach" | "forOf"; symbol: LocalSymbol; iterable: Expression; body: Statement }
        | { kind: "labeled"; label: string; body: Statement }
        | { kind: "break" | "continue"; label?: string }
        | { kind: "return"; value?: Expression }
        | { kind: "throw"; value: Expression }
        | { kind: "switch"; selector: Expression; cases: SwitchCase[] }
        | { kind: "try"; resources: Declare[]; body: Block; catches: CatchClause[]; finalizer?: Block }
        | { kind: "synchronized"; lock: Expression; body: Block }
      ));

export type TreeNode = Expression | Statement | SwitchCase | CatchClause | Preparation;
export type NodeOf<Kind extends TreeNode["kind"]> = TreeNode & { kind: Kind };

export interface FieldMember {
  kind: "field";
  symbol: FieldSymbol;
  value?: Expression;
  isOverride?: boolean;
}

export interface MethodMember {
  kind: "method";
  symbol: MethodSymbol;
  body?: Block;
  /** A type that TypeScript must see in the result besides the declared one. */
  alsoReturns?: Type;
  isOverride?: boolean;
}

export interface InitializerMember {
  kind: "initializer";
  isStatic: boolean;
  body: Block;
}

/** A member that exists only in TypeScript: a dispatcher, an accessor, class metadata. */
export interface SupportMember {
  kind: "support";
  form: "constructor" | "method" | "get" | "set" | "property" | "constant";
  name: string;
  isStatic: boolean;
  parameters?: { name: string; type: Type | TargetType; isOptional?: boolean }[];
  type?: Type | TargetType;
  body?: Block;
  value?: Expression;
  isOverride?: boolean;
}

export type Member = FieldMember | MethodMember | InitializerMember | SupportMember;

export interface ClassBody {
  readonly symbol: ClassSymbol;
  members: Member[];
}
