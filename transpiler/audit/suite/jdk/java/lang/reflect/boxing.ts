// Reflection passes primitives in boxes. Types are JVM descriptors.
import { JavaBoolean } from "../../../../../../../overrides/jdk/java/lang/Boolean.ts";
import { Byte } from "../../../../../../../overrides/jdk/java/lang/Byte.ts";
import { Character } from "../../../../../../../overrides/jdk/java/lang/Character.ts";
import { Double } from "../../../../../../../overrides/jdk/java/lang/Double.ts";
import { Float } from "../../../../../../../overrides/jdk/java/lang/Float.ts";
import { Integer } from "../../../../../../../overrides/jdk/java/lang/Integer.ts";
import { Long } from "../../../../../../../overrides/jdk/java/lang/Long.ts";
import { Short } from "../../../../../../../overrides/jdk/java/lang/Short.ts";

const BOXES: Readonly<Record<string, readonly [{ valueOf(value: never): unknown }, string]>> = {
  Z: [JavaBoolean, "booleanValue"],
  C: [Character, "charValue"],
  B: [Byte, "byteValue"],
  S: [Short, "shortValue"],
  I: [Integer, "intValue"],
  J: [Long, "longValue"],
  F: [Float, "floatValue"],
  D: [Double, "doubleValue"],
};

export function box(type: string, value: unknown): unknown {
  return type === "V" ? null : type in BOXES ? BOXES[type][0].valueOf(value as never) : value;
}

export function unbox(type: string, value: unknown): unknown {
  return type in BOXES ? (value as Record<string, () => unknown>)[BOXES[type][1]]() : value;
}
