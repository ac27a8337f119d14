// Values as they cross between JavaScript callers and translated code.
import { JavaBoolean } from "../../jdk/java/lang/Boolean.ts";
import { Long } from "../../jdk/java/lang/Long.ts";
import { JavaObject } from "../../jdk/java/lang/Object.ts";
import { longOf } from "../long-wide.ts";
import type { JavaType, long } from "../types.ts";
import { adapt } from "./adapt.ts";
import { BOOLEAN, BYTE, CHAR, DOUBLE, FLOAT, LONG, OBJECT, SHORT, STRING } from "./api.ts";
import type { Members, Parameter } from "./api.ts";

function toPrimitive(value: unknown, kind: string): unknown {
  if (kind === STRING) return typeof value === "string" || value === null ? value : undefined;
  if (kind === BOOLEAN) return typeof value === "boolean" ? value : undefined;
  if (kind === CHAR) return typeof value === "string" && value.length === 1 ? value.charCodeAt(0) : undefined;
  if (typeof value === "bigint") {
    if (BigInt.asIntN(64, value) !== value) return undefined;
    if (kind === LONG) return longOf(value);
  } else if (typeof value !== "number") return undefined;
  if (kind === DOUBLE) return Number(value);
  if (kind === FLOAT) return Math.fround(Number(value));
  if (typeof value === "bigint" || !Number.isSafeInteger(value)) return undefined;
  const spareBits = kind === BYTE ? 24 : kind === SHORT ? 16 : 0;
  // Adding zero turns -0 into 0.
  return kind === LONG || (value << spareBits) >> spareBits === value ? value + 0 : undefined;
}

/** A Date from another realm, such as a frame or a test runner's sandbox, fails `instanceof`. */
function localDate(value: unknown): unknown {
  const isAlien = !(value instanceof Date) && Object.prototype.toString.call(value) === "[object Date]";
  return isAlien ? new Date(value as Date) : value;
}

function toObject(value: unknown): unknown {
  if (typeof value === "boolean") return JavaBoolean.valueOf(value);
  if (typeof value !== "number" && typeof value !== "bigint") {
    return typeof value === "symbol" ? undefined : localDate(value);
  }
  const whole = toPrimitive(value, LONG);
  return whole === undefined ? undefined : Long.valueOf(whole as long);
}

function toArray(value: unknown, element: Parameter): unknown {
  if (!Array.isArray(value)) return undefined;
  const converted = Array.from(value, (each) => toJava(each, element));
  if (converted.includes(undefined)) return undefined;
  // The caller's own array where possible, because Java code may write to it.
  return converted.every((each, i) => Object.is(each, value[i])) ? value : converted;
}

function toInstance(value: unknown, type: JavaType): unknown {
  if (value instanceof type) return value;
  const statics = type as unknown as Members;
  if (statics.$brand) return adapt(value, type);
  // A stand-in's `$from` takes JavaScript's counterpart of it: a language tag, an iterable, a Map.
  if (statics.$from) return statics.$from(value);
  if (!type.$name.startsWith("java.")) return undefined;
  const [, boxed] =
    /^java\.lang\.(Int(?=eger$)|Char(?=acter$)|(Long|Short|Byte|Float|Double|Boolean)$)/.exec(type.$name) ?? [];
  if (boxed) {
    const primitive = toPrimitive(value, boxed.toLowerCase());
    return primitive === undefined ? undefined : (statics.valueOf as Function)(primitive);
  }
  if (type.$name === "java.lang.Number") return toPrimitive(value, LONG) === undefined ? undefined : toObject(value);
  return type.$name === "java.util.Date" && (value = localDate(value)) instanceof Date ? value : undefined;
}

/** The value as Java code holds it, or undefined if the parameter cannot take it. */
export function toJava(value: unknown, parameter: Parameter): unknown {
  if (parameter === OBJECT) return toObject(value);
  if (typeof parameter === "string") return toPrimitive(value, parameter);
  if (value === null || value === undefined) return value;
  return typeof parameter === "function" ? toInstance(value, parameter) : toArray(value, parameter[0]);
}

/** Opens boxes and adapters, which both keep their content in `$value`. */
export function fromJava(value: unknown): unknown {
  if (value instanceof JavaObject) return (value as { $value?: unknown }).$value ?? value;
  return Array.isArray(value) && value.some((each) => fromJava(each) !== each) ? value.map(fromJava) : value;
}
