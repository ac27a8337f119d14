/** Gives enum constants their names and ordinals, and enums their `values` and `valueOf`. */
import type { Expression } from "../resolve/tree.ts";
import { block, callOf, classValue, fieldOf, give, helper, int, literal, read } from "./build.ts";
import { forEachClass } from "./pass.ts";

export const lowerEnums = forEachClass(({ symbol, members }, program) => {
  if (symbol.form !== "enum" || symbol.nesting === "anonymous") return;
  const [identify] = program.require("java.lang.Enum").symbol.constructors;
  const constants: Expression[] = [];
  for (const member of members) {
    if (member.kind !== "field" || member.symbol.syntax?.kind !== "enumConstant" || member.value?.kind !== "new")
      continue;
    const args = [literal(member.symbol.name, program.string), int(constants.length)];
    member.value.prepare.push({ kind: "preparation", method: identify, args });
    constants.push(fieldOf(undefined, member.symbol));
  }
  const [values, valueOf] = symbol.methods.filter((method) => !method.syntax);
  const lookUp = helper("enumValueOf", [
    callOf(undefined, values, []),
    read(valueOf.parameters[0]),
    classValue(symbol),
  ]);
  members.push(
    {
      kind: "method",
      symbol: values,
      body: block(give({ kind: "arrayLiteral", type: values.returnType, elements: constants })),
    },
    { kind: "method", symbol: valueOf, body: block(give(lookUp)) },
  );
});
