/** Makes symbols for classes and their members. */
import { Refusal } from "../diagnostics.ts";
import type * as Syntax from "../parse/syntax.ts";
import type { Program } from "./program.ts";
import { type Scope, innerScope, newLocal, openClassScope, scopeOf } from "./scope.ts";
import type { Access, ClassSymbol, FieldSymbol, MethodSymbol, SourceSet, Type, TypeVariable } from "./symbols.ts";
import { resolveBounds, resolveHeader, resolveType } from "./type-names.ts";
import { VOID, arrayOf, classType } from "./types.ts";

function accessOf({ modifiers }: Syntax.Declaration, owner?: ClassSymbol): Access {
  const written = (["public", "protected", "private"] as const).find((access) => modifiers.includes(access));
  return written ?? (owner?.form === "interface" ? "public" : "package");
}

const declareVariables = (written: Syntax.TypeParameter[]): TypeVariable[] =>
  written.map(({ name }) => ({ kind: "variable", name, bounds: [] }));

/** Local and anonymous classes are numbered as javac numbers them. */
function binaryNameOf(program: Program, name: string, nesting: ClassSymbol["nesting"], prefix: string): string {
  if (nesting === "top") return prefix ? `${prefix}.${name}` : name;
  if (nesting === "member") return `${prefix}$${name}`;
  // The numbers in use have no gaps, so the last is found by halving the step.
  let last = 0;
  for (let step = 2 ** 20; step >= 1; step /= 2)
    if (program.classes.has(`${prefix}$${last + step}${name}`)) last += step;
  return `${prefix}$${last + 1}${name}`;
}

interface Placement {
  unit: Syntax.CompilationUnit;
  sourceSet: SourceSet;
  nesting: ClassSymbol["nesting"];
  /** Where the declaration stands. */
  scope?: Scope;
}

/** Enters a class and its member classes. */
export function enterClass(program: Program, syntax: Syntax.ClassDeclaration, placement: Placement): ClassSymbol {
  const { unit, sourceSet, nesting, scope } = placement;
  const { name, form, modifiers } = syntax;
  const enclosing = scope?.owner;
  const isStaticByPlace = nesting === "member" ? enclosing!.form === "interface" : scope?.isStatic;
  const isStatic = modifiers.includes("static") || form !== "class" || isStaticByPlace;
  const symbol: ClassSymbol = {
    kind: "class",
    name,
    binaryName: binaryNameOf(program, name, nesting, enclosing?.binaryName ?? unit.packageName),
    packageName: unit.packageName,
    form,
    nesting,
    access: accessOf(syntax, nesting === "member" ? enclosing : undefined),
    isAbstract: form === "interface" || modifiers.includes("abstract") || syntax.members.some(isAbstractMethod),
    isFinal: modifiers.includes("final"),
    enclosing,
    isInner: scope !== undefined && !syntax.standIn && !isStatic,
    syntax,
    unit,
    sourceSet,
    typeParameters: declareVariables(syntax.typeParameters),
    interfaces: [],
    memberClasses: new Map(),
    fields: [],
    methods: [],
    constructors: [],
    targetName: syntax.targetName ?? "",
  };
  if (program.classes.get(symbol.binaryName)?.sourceSet === sourceSet) {
    program.diagnostics.push({ path: unit.file.path, ...syntax.at, message: `duplicate class ${symbol.binaryName}` });
  }
  program.add(symbol);
  const own = openClassScope(program, symbol, scope);
  for (const member of syntax.members) {
    if (member.kind !== "class") continue;
    symbol.memberClasses.set(
      member.name,
      enterClass(program, member, { unit, sourceSet, nesting: "member", scope: own }),
    );
  }
  return symbol;
}

const isAbstractMethod = (member: Syntax.Member): boolean =>
  member.kind === "method" && member.modifiers.includes("abstract");

/** The refusal that a member's signature met, by the member's name; uses of that name repeat it and add no error. */
export const refusedMembers: WeakMap<ClassSymbol, Map<string, Refusal>> = new WeakMap();

export function enterMembers(symbol: ClassSymbol): void {
  resolveHeader(symbol);
  const scope = scopeOf(symbol);
  for (const member of symbol.syntax.members) {
    if (member.kind === "class" || member.kind === "initializer") continue;
    scope.program.attempt(symbol, () => {
      try {
        if (member.kind === "field" || member.kind === "enumConstant") symbol.fields.push(enterField(scope, member));
        else (member.kind === "method" ? symbol.methods : symbol.constructors).push(enterMethod(scope, member));
      } catch (error) {
        if (error instanceof Refusal) {
          refusedMembers.set(symbol, (refusedMembers.get(symbol) ?? new Map()).set(member.name, error));
        }
        throw error;
      }
    });
  }
  if (symbol.form === "enum" && symbol.nesting !== "anonymous") {
    const self = classType(symbol);
    symbol.methods.push(
      syntheticMethod(symbol, "values", {}, arrayOf(self), { isStatic: true }),
      syntheticMethod(symbol, "valueOf", { name: scope.program.string }, self, { isStatic: true }),
    );
  }
  const declaresConstructor = symbol.syntax.members.some((member) => member.kind === "constructor");
  if (!declaresConstructor && symbol.form !== "interface" && symbol.nesting !== "anonymous") {
    const access = symbol.form === "enum" ? "private" : symbol.access;
    const targetName = symbol.syntax.standIn ? "constructor" : "";
    symbol.constructors.push(
      syntheticMethod(symbol, symbol.name, {}, VOID, { kind: "constructor", access, targetName }),
    );
  }
}

function enterField(scope: Scope, syntax: Syntax.FieldDeclaration | Syntax.EnumConstant): FieldSymbol {
  const { owner } = scope;
  const isConstant = syntax.kind === "enumConstant" || owner.form === "interface";
  return {
    kind: "field",
    name: syntax.name,
    owner,
    access: isConstant ? "public" : accessOf(syntax),
    isStatic: isConstant || syntax.modifiers.includes("static"),
    isFinal: isConstant || syntax.modifiers.includes("final"),
    type: syntax.kind === "field" ? resolveType(scope, syntax.type) : classType(owner),
    at: syntax.at,
    syntax,
    targetName: syntax.targetName ?? "",
  };
}

function enterMethod(classScope: Scope, syntax: Syntax.MethodDeclaration): MethodSymbol {
  const { owner } = classScope;
  const { modifiers } = syntax;
  const typeParameters = declareVariables(syntax.typeParameters);
  const scope = innerScope(classScope);
  for (const variable of typeParameters) scope.types.set(variable.name, variable);
  resolveBounds(scope, typeParameters, syntax.typeParameters);
  const isConcreteInInterface = (["default", "static", "private"] as const).some((word) => modifiers.includes(word));
  return {
    kind: syntax.kind,
    name: syntax.kind === "constructor" ? owner.name : syntax.name,
    owner,
    access: syntax.kind === "constructor" && owner.form === "enum" ? "private" : accessOf(syntax, owner),
    isStatic: modifiers.includes("static"),
    isFinal: modifiers.includes("final"),
    isAbstract: owner.form === "interface" ? !isConcreteInInterface : modifiers.includes("abstract"),
    isVarargs: syntax.isVarargs,
    typeParameters,
    parameters: syntax.parameters.map(({ name, type }) => newLocal(owner, name, resolveType(scope, type))),
    returnType: resolveType(scope, syntax.returnType),
    at: syntax.at,
    syntax,
    targetName: syntax.targetName ?? "",
  };
}

export function syntheticMethod(
  owner: ClassSymbol,
  name: string,
  parameters: Record<string, Type>,
  returnType: Type,
  changes: Partial<MethodSymbol> = {},
): MethodSymbol {
  return {
    kind: "method",
    name,
    owner,
    access: "public",
    isStatic: false,
    isFinal: false,
    isAbstract: false,
    isVarargs: false,
    typeParameters: [],
    parameters: Object.entries(parameters).map(([parameter, type]) => newLocal(owner, parameter, type)),
    returnType,
    at: owner.syntax.at,
    targetName: "",
    ...changes,
  };
}

export function syntheticField(owner: ClassSymbol, name: string, type: Type, isStatic: boolean = false): FieldSymbol {
  const at = owner.syntax.at;
  const field: FieldSymbol = {
    kind: "field",
    name,
    owner,
    access: "private",
    isStatic,
    isFinal: true,
    type,
    at,
    targetName: "",
  };
  owner.fields.push(field);
  return field;
}
