/** Text for a parameter. What a parser is given was mostly printed by its own printer first, and may then be damaged. */
import type { Operand } from "../chain.ts";
import type { Slot } from "./arguments.ts";
import type { Builder } from "./builder.ts";
import { instantOf } from "./numbers.ts";
import { joda } from "./recipes.ts";
import { damage, fieldText, isoDateTime, offsetId, pattern, style, word } from "./texts.ts";

function printed(builder: Builder, { member, receiver }: Slot): Operand {
  const { random, scene } = builder;
  const print = (formatter: Operand, type: string): Operand =>
    builder.call(formatter, "print", builder.object(joda(type)));
  if (builder.isA(receiver, joda("format.DateTimeFormatter"))) return print(receiver, "DateTime");
  if (builder.isA(receiver, joda("format.PeriodFormatter"))) return print(receiver, "ReadablePeriod");
  if (member.types.includes(joda("format.DateTimeFormatter")))
    return print(builder.object(joda("format.DateTimeFormatter"), 1), "DateTime");
  if (member.owner.endsWith("$Property")) return builder.call(receiver, random.pick(["getAsText", "getAsShortText"]));
  if (builder.isA(receiver, joda("DateTimeField"))) {
    return builder.call(receiver, random.pick(["getAsText", "getAsShortText"]), BigInt(instantOf(random, scene)));
  }
  const isOwn = member.kind !== "method" && /^org\.joda\.time\.\w+$/.test(member.owner) && random.chance(0.8);
  const type = isOwn ? member.owner : joda(random.pick(["DateTime", "LocalDate", "Period", "Duration", "Interval"]));
  return builder.call(builder.object(type), "toString");
}

function parseable(builder: Builder, slot: Slot): string {
  const { random, scene } = builder;
  const iso = (): string => isoDateTime(random, new Date(instantOf(random, scene) + scene.offset));
  const { owner } = slot.member;
  if (/Property|Field/.test(owner) && random.chance(0.5)) return fieldText(random);
  if (owner.endsWith("Interval") && random.chance(0.4)) {
    const period = `${builder.call(builder.object(joda("Period")), "toString")}`;
    return random.pick([`${iso()}/${period}`, `${period}/${iso()}`, `${iso()}/${iso()}`]);
  }
  if (/Date|Time|Instant/.test(owner) && random.chance(owner.endsWith("Formatter") ? 0.05 : 0.4)) return iso();
  return `${builder.attempt(() => printed(builder, slot)) ?? iso()}`;
}

function intact(builder: Builder, slot: Slot): string {
  const { random, scene, catalog } = builder;
  const { member, name } = slot;
  if (name === "pattern") return pattern(random);
  if (name === "style") return style(random);
  if (name === "nameKey") return random.pick(["EST", "EDT", "GMT", "BST", "CET", "CEST", "LMT"]);
  if (/^(id|zoneId)$/i.test(name)) {
    // Joda caches chronologies by zone, so each custom zone needs an id of its own.
    if (member.kind === "new" || member.name === "toDateTimeZone") return `Custom/${random.between(0, 2 ** 40)}`;
    return random.weighted(
      [2, () => scene.zoneId],
      [2, () => random.pick(catalog.zoneIds)],
      [1, () => offsetId(random)],
    );
  }
  const isWording =
    member.owner.endsWith("Builder") ||
    (member.types[slot.earlier.length] === "java.lang.String" && !/^(text|str|periodStr)$/.test(name));
  return isWording ? word(random) : parseable(builder, slot);
}

export function stringFor(builder: Builder, slot: Slot): string {
  const text = intact(builder, slot);
  const isParsed = slot.member.name.startsWith("parse");
  return builder.random.chance(builder.scene.wildness + (isParsed ? 0.25 : 0.03)) ? damage(builder.random, text) : text;
}
