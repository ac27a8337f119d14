/** Calls to java.lang as lines of text: a signature, then `Type:value` for the receiver and each argument. */
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { JavaBoolean } from "../../../../overrides/jdk/java/lang/Boolean.ts";
import { Byte } from "../../../../overrides/jdk/java/lang/Byte.ts";
import { Character } from "../../../../overrides/jdk/java/lang/Character.ts";
import { Double } from "../../../../overrides/jdk/java/lang/Double.ts";
import { Float } from "../../../../overrides/jdk/java/lang/Float.ts";
import { Integer } from "../../../../overrides/jdk/java/lang/Integer.ts";
import { Long } from "../../../../overrides/jdk/java/lang/Long.ts";
import { JavaMath } from "../../../../overrides/jdk/java/lang/Math.ts";
import { Short } from "../../../../overrides/jdk/java/lang/Short.ts";
import { JavaString } from "../../../../overrides/jdk/java/lang/String.ts";
import { StringBuilder } from "../../../../overrides/jdk/java/lang/StringBuilder.ts";
import { caught, longOf } from "../../../../overrides/runtime/index.ts";
import { projectRoot } from "../../../../transpiler/support/project.ts";
import { readStandIns } from "../../../../transpiler/compiler/stand-ins/index.ts";

export const RECORDING = join(import.meta.dirname, "recorded.txt");

const BOXES = { Boolean: JavaBoolean, Byte, Short, Character, Integer, Long, Float, Double };
const CLASSES = { ...BOXES, Math: JavaMath, String: JavaString, StringBuilder };

function typeName(type) {
  return type.kind === "array" ? `${typeName(type.element)}[]` : (type.name ?? type.names?.at(-1));
}

/** The methods as the compiler sees them, so a wrong signature fails too. */
export const methods = new Map();
for (const {
  packageName,
  types: [type],
} of readStandIns([{ directory: join(projectRoot, "overrides/jdk"), folder: "." }])) {
  if (packageName !== "java.lang" || !(type.name in CLASSES)) continue;
  for (const member of type.members.filter(({ kind }) => kind === "method")) {
    const types = member.parameters.map((parameter) => typeName(parameter.type));
    const isStatic = member.modifiers.includes("static");
    methods.set(`${type.name}.${member.name}(${types})`, { ...member, owner: type.name, types, isStatic });
  }
}

export function escape(text) {
  return text.replace(/[^ -[\]-~]/g, (unit) => `\\${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function valueOf(tokens) {
  const [, type, escaped] = /^(.*?):(.*)/.exec(tokens.shift());
  const text = escaped.replace(/\\(.{4})/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
  if (type === "null") return null;
  if (type === "String") return text;
  if (type === "StringBuilder") return new StringBuilder(text);
  if (type === "char[]") return text.split("").map((unit) => unit.charCodeAt(0));
  if (type === "Object[]") return Array.from({ length: Number(text) }, () => valueOf(tokens));
  const primitive = /long/i.test(type) ? longOf(BigInt(text)) : /boolean/i.test(type) ? text === "true" : Number(text);
  return type in BOXES ? BOXES[type].valueOf(primitive) : primitive;
}

function show(value, type) {
  if (Array.isArray(value)) return `[${value.join(", ")}]`;
  const plain = value?.$value ?? value;
  if (/^(float|double)$/i.test(type)) {
    return Number.isNaN(plain) ? "7ff8000000000000" : new BigUint64Array(Float64Array.of(plain).buffer)[0].toString(16);
  }
  const isCanonical =
    typeof plain === "bigint"
      ? longOf(plain) === plain
      : typeof plain !== "number" || (Number.isSafeInteger(plain) && !Object.is(plain, -0));
  return isCanonical ? `${plain}` : `${plain}, not in canonical form`;
}

export function askStandIns(call) {
  const [signature, ...tokens] = call.split("\t");
  const { owner, types, isStatic, targetName, helperName, returnType } = methods.get(signature);
  const receiver = isStatic ? CLASSES[owner] : valueOf(tokens);
  const args = types.map(() => valueOf(tokens));
  try {
    const result = helperName ? CLASSES[owner][helperName](receiver, ...args) : receiver[targetName](...args);
    return escape(show(typeName(returnType) === "void" ? receiver : result, typeName(returnType)));
  } catch (error) {
    return escape(`!${caught(error)}`);
  }
}

export function askJvm(calls) {
  const args = [
    "-XX:-ShowCodeDetailsInExceptionMessages",
    "-Duser.language=en",
    "-Duser.country=US",
    join(import.meta.dirname, "Oracle.java"),
  ];
  const output = execFileSync("java", args, { input: calls.join("\n"), encoding: "utf8", maxBuffer: 2 ** 28 });
  return output.split("\n").slice(0, -1);
}
