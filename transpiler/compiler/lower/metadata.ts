/** Adds what the runtime asks of a class: its Java name, its interfaces, their brands, and a JavaScript constructor. */
import type { ClassSymbol, FieldSymbol } from "../resolve/symbols.ts";
import type { Expression, Statement, SupportMember } from "../resolve/tree.ts";
import { BOOLEAN, ancestorsOf } from "../resolve/types.ts";
import { defaultValue } from "./arrays.ts";
import { UNKNOWN, assertType, block, classValue, give, global, infix, invoke, list, literal } from "./build.ts";
import { helper, property, run, runtime, self, support, targetType } from "./build.ts";
import { initialized } from "./class-initialization.ts";
import { isExported } from "./face/api.ts";
import { publicConstruction } from "./face/constructors.ts";
import { isUnlisted } from "./names/caches.ts";
import { takesBlank } from "./objects.ts";
import { forEachClass, isStandIn } from "./pass.ts";
import { hasInitializer } from "./static-state.ts";

const brandOf = (symbol: ClassSymbol): string => `$${symbol.targetName}`;

function constant(name: string, type: SupportMember["type"], value: Expression): SupportMember {
  return support("constant", name, { isStatic: true, type, value });
}

/** `instanceof` on an interface is one property read. */
function instanceTest(symbol: ClassSymbol): SupportMember[] {
  const brand = brandOf(symbol);
  const branded = assertType(global("value"), targetType(`{ ${brand}?: boolean } | null`));
  const test = infix(property(branded, `?.${brand}`), "===", literal(true));
  const parameters = [{ name: "value", type: UNKNOWN }];
  return [
    constant("$brand", targetType("string"), literal(brand)),
    support("method", "$is", { isStatic: true, parameters, type: BOOLEAN, body: block(give(test)) }),
  ];
}

function brands(symbol: ClassSymbol): SupportMember[] {
  const inherited = ancestorsOf(symbol.superclass!.symbol);
  return [...ancestorsOf(symbol)]
    .filter((each) => each.form === "interface" && !isStandIn(each) && !inherited.has(each))
    .map((each) => support("get", brandOf(each), { type: BOOLEAN, body: block(give(literal(true))) }));
}

function constructorOf(symbol: ClassSymbol): SupportMember[] {
  if (!hasInitializer(symbol) && !isExported(symbol)) return [];
  const statements: Statement[] = [
    ...(hasInitializer(symbol) ? [run(initialized(symbol))] : []),
    run(invoke(global("super"), takesBlank(symbol.superclass!.symbol) ? [runtime("BLANK")] : [])),
    ...(isExported(symbol) ? [publicConstruction(symbol)] : []),
  ];
  const name = isExported(symbol) ? "...args" : "..._";
  const parameters = takesBlank(symbol) ? [{ name, type: targetType("unknown[]") }] : [];
  return [support("constructor", "constructor", { parameters, body: block(...statements) })];
}

function nestedClasses(symbol: ClassSymbol): SupportMember[] {
  return [...symbol.memberClasses.values()].filter(isExported).map((nested) => {
    const type = targetType(`typeof ${nested.targetName}`);
    return support("get", nested.name, { isStatic: true, type, body: block(give(classValue(nested))) });
  });
}

function firstValue(field: FieldSymbol): Expression {
  const value = defaultValue(field.type);
  return isUnlisted(field) ? helper("hiddenField", [self(field.owner), literal(field.targetName), value]) : value;
}

export const addMetadata = forEachClass(({ symbol, members }) => {
  for (const member of members) if (member.kind === "field") member.value ??= firstValue(member.symbol);
  const interfaces = list(symbol.interfaces.map((each) => classValue(each.symbol)));
  members.unshift(
    constant("$name", targetType("string"), literal(symbol.binaryName)),
    ...(symbol.interfaces[0]
      ? [constant("$interfaces", targetType("readonly JavaType[]", "JavaType"), interfaces)]
      : []),
  );
  if (symbol.form === "interface") members.push(...instanceTest(symbol));
  else members.push(...constructorOf(symbol), ...brands(symbol));
  members.push(...nestedClasses(symbol));
});
