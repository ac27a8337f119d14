/** Arguments for a member, from the types and names of its parameters. */
import type { Member } from "../api.ts";
import type { Operand } from "../chain.ts";
import type { Builder } from "./builder.ts";
import { doubleFor, intFor, longFor } from "./numbers.ts";
import { joda } from "./recipes.ts";
import { stringFor } from "./strings.ts";
import { word } from "./texts.ts";

/** Names in other languages come from the host's `Intl`, and are compared by the locale tests. */
const BUILT_IN_LOCALES = ["en", "en-US", "und"];
const WORDING_LOCALES =
  "bg ca cs da de el en es eu fi fr ga he hi hu id it ja kk ko ms nl nn no pl pt pt-BR ro ru sk sq sv tr uk zh".split(
    " ",
  );

/** A parameter, and what is known of its call so far. */
export interface Slot {
  readonly member: Member;
  readonly name: string;
  readonly receiver: Operand;
  readonly earlier: readonly Operand[];
}

/** A safe `long` mostly goes as a number, unless that would pick an overload with an `int`. */
function spell(builder: Builder, value: bigint, { member, earlier }: Slot): Operand {
  const number = Number(value);
  if (!Number.isSafeInteger(number) || builder.random.chance(0.15)) return value;
  const hasRival = builder.catalog.overloadsOf(member).some(({ types }) => types[earlier.length] === "int");
  return hasRival && number === (number | 0) ? value : number;
}

/** Whether another overload differs in this parameter alone, so that Java would want a cast. */
function isNullAmbiguous({ catalog }: Builder, { member, earlier }: Slot): boolean {
  const differs = (type: string, index: number): boolean => type !== member.types[index];
  const isRival = (type: string, index: number): boolean =>
    index === earlier.length
      ? differs(type, index) && /^(?!java\.lang\.Object).*[.[]/.test(type)
      : !differs(type, index);
  return catalog
    .overloadsOf(member)
    .some(({ owner, types }) => catalog.isSubtype(member.owner, owner) && types.every(isRival));
}

function fieldValues(builder: Builder, { earlier }: Slot): Operand {
  const { random, scene } = builder;
  const partial = earlier.find((each) => builder.isA(each, joda("ReadablePartial")));
  const types = earlier.find(Array.isArray);
  if (!partial || builder.isWild()) {
    const count = types && !builder.isWild() ? types.length : random.between(0, 4);
    return random.several(count, count, () => intFor(random, scene, "value"));
  }
  return Array.from({ length: builder.call(partial, "size") as number }, (_, index) =>
    builder.call(partial, "getValue", index),
  );
}

/** Mostly a run of fields from large to small, as partials and formatters want them. */
function fieldTypes(builder: Builder): Operand {
  const { random } = builder;
  if (random.chance(0.2)) return random.several(0, 3, () => builder.object(joda("DateTimeFieldType"), 0));
  const date = random.pick([
    ["year", "monthOfYear", "dayOfMonth"],
    ["weekyear", "weekOfWeekyear", "dayOfWeek"],
    ["year", "dayOfYear"],
  ]);
  const all = [...date, "hourOfDay", "minuteOfHour", "secondOfMinute", "millisOfSecond"];
  const first = random.between(0, all.length - 1);
  return all
    .slice(first, first + random.between(1, 6))
    .map((name) => builder.callStatic(joda("DateTimeFieldType"), name));
}

function locale(builder: Builder, { member }: Slot): Operand {
  const tags = /\.PeriodFormat(ter)?$/.test(member.owner) ? WORDING_LOCALES : BUILT_IN_LOCALES;
  return builder.callStatic("java.util.Locale", "forLanguageTag", builder.random.pick(tags));
}

function objectFor(builder: Builder, slot: Slot): Operand {
  const { random } = builder;
  const { member, receiver } = slot;
  if (member.name === "equals" && member.kind === "method" && random.chance(0.7)) return builder.object(member.owner);
  if (member.name === "restoreState" && random.chance(0.8)) return builder.call(receiver, "saveState");
  return random.chance(0.45) ? stringFor(builder, slot) : builder.object("java.lang.Object", 0);
}

function argumentFor(builder: Builder, type: string, slot: Slot): Operand {
  const { random, scene } = builder;
  if (type === "boolean") return random.chance(0.5);
  if (type === "int") return intFor(random, scene, slot.name);
  if (type === "long") return spell(builder, longFor(random, scene, slot.name), slot);
  if (type === "double") return doubleFor(random, scene);
  if (type === "char") return random.pick([..."uws", ...(builder.isWild() ? "x" : "")]);
  if (random.chance(0.01 + scene.wildness / 5) && !isNullAmbiguous(builder, slot)) return null;
  switch (type) {
    case "java.lang.Integer":
    case "java.lang.Number":
      return random.chance(0.3) ? null : intFor(random, scene, slot.name);
    case "java.lang.String":
    case "java.lang.CharSequence":
      return stringFor(builder, slot);
    case "java.lang.String[]":
      return slot.name === "regularExpressions"
        ? [random.pick(["^1$", "[0-9]*[2-4]", "-?\\d"]), ".*"]
        : random.several(2, 2, () => word(random));
    case "int[]":
      return fieldValues(builder, slot);
    case "java.util.Collection":
    case joda("DateTimeFieldType[]"):
      return fieldTypes(builder);
    case "java.util.Locale":
      return locale(builder, slot);
    case "java.lang.Object":
      return objectFor(builder, slot);
  }
  if (type.endsWith("[]")) return random.several(0, 3, () => builder.object(type.slice(0, -2), 0.2));
  return builder.object(type, type === joda("Chronology") ? 0.8 : 0.4);
}

export function argumentsFor(builder: Builder, member: Member, receiver: Operand): Operand[] {
  const earlier: Operand[] = [];
  member.types.forEach((type, index) => {
    earlier.push(argumentFor(builder, type, { member, name: member.parameterNames[index], receiver, earlier }));
  });
  return earlier;
}
