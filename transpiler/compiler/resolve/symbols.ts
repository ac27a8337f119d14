/** What declarations mean: types, classes and their members. */
import type { Position } from "../diagnostics.ts";
import type * as Syntax from "../parse/syntax.ts";

export interface PrimitiveType {
  readonly kind: "primitive";
  readonly name: Syntax.PrimitiveName;
}

/** Raw when the class has type parameters and `args` is empty. */
export interface ClassType {
  readonly kind: "class";
  readonly symbol: ClassSymbol;
  readonly args: readonly Type[];
  /** For an inner class that can see type parameters around it: the type of its enclosing instance. */
  readonly outer?: ClassType;
  /** Further interfaces that the value is known to have, where Java forms an intersection. */
  readonly also?: readonly ClassType[];
  /** An inferred type argument of which nothing is known, as in `Optional.empty()`. It agrees with any other. */
  readonly isOpen?: boolean;
}

export interface ArrayType {
  readonly kind: "array";
  readonly element: Type;
}

export interface TypeVariable {
  readonly kind: "variable";
  readonly name: string;
  /** Never empty. */
  bounds: readonly Type[];
}

export interface WildcardType {
  readonly kind: "wildcard";
  readonly upper: Type;
  readonly lower?: Type;
}

export type Type = PrimitiveType | ClassType | ArrayType | TypeVariable | WildcardType | { readonly kind: "null" };

export type Access = "public" | "protected" | "package" | "private";

/** A `long` is a bigint, a `char` its code. */
export type Constant = number | bigint | boolean | string;

/** Sources that are translated together into one folder, or the stand-ins. */
export interface SourceSet {
  readonly role: "standIn" | "dependency" | "output";
  /** Relative to the output folder. */
  readonly folder: string;
  /** Whether its public types get dispatchers for JavaScript callers. */
  readonly hasFace: boolean;
  /** Whether hand-written code gives a class a member of this name after translation. */
  readonly isAdded?: (binaryName: string, member: string) => boolean;
  /** Every class, nested, local and anonymous ones too. */
  readonly classes: ClassSymbol[];
}

export interface ClassSymbol {
  readonly kind: "class";
  /** Empty for an anonymous class. */
  readonly name: string;
  /** What `Class.getName()` gives. */
  readonly binaryName: string;
  readonly packageName: string;
  readonly form: Syntax.ClassDeclaration["form"];
  readonly nesting: "top" | "member" | "local" | "anonymous";
  readonly access: Access;
  readonly isAbstract: boolean;
  readonly isFinal: boolean;
  readonly enclosing?: ClassSymbol;
  /** Whether instances belong to an instance of `enclosing`. */
  readonly isInner: boolean;
  readonly syntax: Syntax.ClassDeclaration;
  readonly unit: Syntax.CompilationUnit;
  readonly sourceSet: SourceSet;
  typeParameters: readonly TypeVariable[];
  /** Absent for `Object` and for interfaces. */
  superclass?: ClassType;
  interfaces: readonly ClassType[];
  readonly memberClasses: Map<string, ClassSymbol>;
  readonly fields: FieldSymbol[];
  readonly methods: MethodSymbol[];
  readonly constructors: MethodSymbol[];
  /** The name in TypeScript: `DateTime_Property` for a nested class. */
  targetName: string;
}

interface MemberSymbol {
  readonly name: string;
  readonly owner: ClassSymbol;
  readonly access: Access;
  readonly isStatic: boolean;
  readonly isFinal: boolean;
  readonly at: Position;
  /** The name in TypeScript. */
  targetName: string;
}

export interface FieldSymbol extends MemberSymbol {
  readonly kind: "field";
  readonly type: Type;
  /** Absent when the compiler made the field. */
  readonly syntax?: Syntax.FieldDeclaration | Syntax.EnumConstant;
  /** The value of a constant variable. */
  constant?: Constant;
}

export interface MethodSymbol extends MemberSymbol {
  readonly kind: "method" | "constructor";
  readonly isAbstract: boolean;
  readonly isVarargs: boolean;
  readonly typeParameters: readonly TypeVariable[];
  readonly parameters: readonly LocalSymbol[];
  readonly returnType: Type;
  /** Absent when the compiler made the method. */
  readonly syntax?: Syntax.MethodDeclaration;
}

/** A local variable or a parameter. */
export interface LocalSymbol {
  readonly kind: "local";
  readonly name: string;
  readonly type: Type;
  /** The class whose code declares it. */
  readonly owner: ClassSymbol;
  targetName: string;
  constant?: Constant;
  /** Whether any assignment besides its initialiser names it. */
  isReassigned?: boolean;
}
