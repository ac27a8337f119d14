/** The declarations of a user's public classes, by the rules of Joda's. */
import { classText } from "../../build/declarations/classes.ts";
import { fieldText, groupText } from "../../build/declarations/members.ts";
import { Nullness } from "../../compiler/lower/face/nulls/nullness.ts";
import { isVisible, Surface } from "../../build/declarations/surface.ts";
import { isDeclarable, typeText } from "../../build/declarations/types.ts";
import type { Compilation } from "../../compiler/compile.ts";
import { convertsResult } from "../../compiler/lower/face/api.ts";
import { isCalledAsInJava } from "../../compiler/lower/interop/dispatchers.ts";
import { getsAccessor } from "../../compiler/lower/interop/fields.ts";
import { isStandIn } from "../../compiler/lower/pass.ts";
import { needsAccessor } from "../../compiler/lower/static-state.ts";
import { allMethods } from "../../compiler/resolve/members.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol, Type } from "../../compiler/resolve/symbols.ts";
import { primitiveOf } from "../../compiler/resolve/types.ts";
import type { AppliedOverride } from "../../patch/match.ts";

type Member = FieldSymbol | MethodSymbol;

const isBox = (type: Type): boolean => type.kind === "class" && primitiveOf(type) !== undefined;
const typesOf = ({ parameters, returnType }: MethodSymbol): Type[] => [returnType, ...parameters.map((p) => p.type)];

/** Whether JavaScript would get another thing than a declaration could promise. */
function isOutOfReach(member: Member): boolean {
  if (member.kind !== "constructor" && member.name === (member.isStatic ? "prototype" : "constructor")) return true;
  if (member.kind === "field")
    return isBox(member.type) || (member.targetName !== member.name && !needsAccessor(member) && !getsAccessor(member));
  if (isStandIn(member.owner)) return member.isStatic || member.targetName !== member.name;
  if (member.kind === "constructor") return member.owner.isInner;
  return (
    typesOf(member).some(isBox) && isCalledAsInJava(member) && (convertsResult(member) || member.parameters.length > 0)
  );
}

const isOfInterfaceValue = ({ owner, isStatic }: Member): boolean => isStatic && owner.form === "interface";

/** A program that was written before there was a face calls a body by its name. */
function bodyText(method: MethodSymbol): string[] {
  const { access, owner, name, targetName, isStatic, parameters, returnType } = method;
  const isNamed = access === "public" && owner.form !== "interface" && targetName.startsWith(`${name}$`);
  if (!isNamed || !typesOf(method).every(isDeclarable)) return [];
  const list = parameters.map(({ type }, i) => `value${i + 1}: ${isBox(type) ? "object" : typeText(type, "result")}`);
  const signature = `${isStatic ? "static " : ""}${targetName}(${list.join(", ")})`;
  const doc = `/** One overload of \`${name}\`, which neither checks nor converts. */`;
  return [`${doc}\n${signature}: ${isBox(returnType) ? "object" : typeText(returnType, "result")};`];
}

/** The class that holds the static members of an interface, which TypeScript's interfaces cannot have. */
export const staticsName = ({ form, fields, methods, targetName }: ClassSymbol): string | undefined =>
  form === "interface" && [...fields, ...methods].some(({ isStatic }) => isStatic)
    ? `${targetName}$statics`
    : undefined;

function staticsText(symbol: ClassSymbol, nullness: Nullness): string[] {
  const name = staticsName(symbol);
  const surface = new Surface(new Set([...symbol.fields, ...symbol.methods].filter(isOutOfReach)));
  const members = [
    ...surface.fields(symbol).map(fieldText),
    ...surface.methodGroups(symbol).flatMap((group) => (group[0].isStatic ? groupText(symbol, group, nullness) : [])),
  ];
  return name ? [`export declare class ${name} {\n${members.join("\n")}\n}`] : [];
}

/** With `hasAllBodies`, every body is declared under its own name, and otherwise only `main$`. */
export function classTexts(
  shown: readonly ClassSymbol[],
  { classes, bodies }: Compilation,
  hasAllBodies: boolean,
): string[] {
  const members = classes.flatMap((symbol) => [...symbol.fields, ...symbol.constructors, ...allMethods(symbol)]);
  const nullness = new Nullness(classes, bodies);
  const surface = new Surface(new Set(members.filter((each) => isOutOfReach(each) || isOfInterfaceValue(each))));
  const overrides = classes.filter(isVisible).flatMap((owner) =>
    owner.methods
      .filter(({ name }) => hasAllBodies || name === "main")
      .flatMap(bodyText)
      .map((declaration) => ({ owner, declaration }) as AppliedOverride),
  );
  return shown.flatMap((symbol) => [
    classText(symbol, { surface, nullness, overrides }),
    ...staticsText(symbol, nullness),
  ]);
}
