/** A public field loses its name to a method of any class. Where no related class has one, an accessor gives it back. */
import { methodsNamed } from "../../resolve/members.ts";
import type { FieldSymbol } from "../../resolve/symbols.ts";
import { inherits } from "../../resolve/types.ts";
import { assign, block, give, global, property, run, self, support } from "../build.ts";
import { isExposed } from "../face/api.ts";
import { INSTANCE_MEMBERS } from "../names/reserved.ts";
import { forEachClass, programOf } from "../pass.ts";

export function getsAccessor(field: FieldSymbol): boolean {
  const { owner, name, targetName, access, isStatic } = field;
  if (isStatic || access !== "public" || targetName !== `_${name}` || INSTANCE_MEMBERS.has(name)) return false;
  const related = [...programOf(owner).classes.values()].filter(
    (each) => inherits(each, owner) || inherits(owner, each),
  );
  return (
    isExposed(owner) &&
    related.every(
      (each) =>
        methodsNamed(each, name).length === 0 && each.fields.every((other) => other === field || other.name !== name),
    )
  );
}

export const addFieldAccessors = forEachClass(({ symbol, members }) => {
  for (const { name, targetName, type, isFinal } of symbol.fields.filter(getsAccessor)) {
    const stored = property(self(symbol), targetName);
    members.push(support("get", name, { type, body: block(give(stored)) }));
    const body = block(run(assign(stored, global("value"))));
    if (!isFinal) members.push(support("set", name, { parameters: [{ name: "value", type }], body }));
  }
});
