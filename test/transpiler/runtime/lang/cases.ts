/** Seeded calls to every method of the stand-ins whose parameters are plain values. */
import { Random } from "../../../../transpiler/audit/differential/generate/random.ts";
import { escape, methods } from "./calls.ts";

/** Their results are random, come from the host, or may differ in the last place between platforms. */
const UNCOMPARED = /^Math\.(random|a?(sin|cos|tan)|exp|log|pow|cbrt|hypot)|getInteger|RawIntBits|RawLongBits/;
/** The most often used, and the hardest to get right. */
const EMPHASISED = /^(Double|Float)\.(toString\(\w|parse)|^String\.format\(/;

const TEXTS = [
  "",
  " ",
  "a",
  "b",
  "ab",
  "abc",
  "aXbxC",
  "a,b,,c,,",
  ",",
  " a b\t",
  "\u2003x\u00a0",
  "Straße",
  "İı",
  "ΟΔΟΣ",
  "a😀b",
  "\ud83d",
  "true",
  "TRUE",
];
const PATTERNS = [",", "", "b", "[a-c]+", "\\s+", "(a)(b)?", "x*", "\\.", "^.", "(?i)X"];
const CHARS = [..."09azAZ_$ \t\n\x1c\x7féßÿİıΣς\u00a0\u2003٣９Ａ€"].map((each) => each.charCodeAt(0));
const REALS = [
  0,
  -0,
  0.5,
  -0.5,
  1,
  -1,
  1.5,
  2.5,
  -2.5,
  0.1,
  1e-3,
  1e7,
  2e23,
  1e23,
  0.49999999999999994,
  2 ** 31,
  2 ** 53,
  2 ** 63,
  5e-324,
  Number.MAX_VALUE,
  NaN,
  Infinity,
  -Infinity,
];
const ODD_NUMBERS = [
  "",
  "-",
  "+",
  "+1",
  "-0",
  " 1",
  "1 ",
  "1.",
  ".5",
  ".",
  "1e",
  "1e+",
  "1f",
  "1.5D",
  "1..2",
  "0x",
  "0x1F",
  "#ff",
  "-0x80000000",
  "017",
  "0x1.8p1",
  "NaN",
  "-Infinity",
  "٣٤",
  "1_0",
  "zz",
  "1e400",
  "1e-400",
  "128",
  "-32769",
];

function whole(random, bits) {
  const edge = () =>
    BigInt.asIntN(
      bits,
      random.pick([0n, 2n ** 31n, 2n ** 53n, 2n ** BigInt(bits - 1)]) * random.pick([1n, -1n]) +
        BigInt(random.between(-1, 1)),
    );
  return random.weighted([2, () => BigInt(random.between(-2, 17))], [1, edge], [2, () => random.anyWidth(bits)]);
}

function real(random, bits) {
  const anyBits = () => {
    const { buffer } = Uint32Array.from([0, 0], () => random.between(0, 2 ** 32 - 1));
    return new (bits === 32 ? Float32Array : Float64Array)(buffer)[0];
  };
  const value = random.weighted(
    [2, () => random.pick(REALS)],
    [2, anyBits],
    [1, () => 2 ** random.between(-160, 160)],
    [1, () => Number(random.anyWidth(64))],
    [2, () => Number(`${random.between(-9999, 9999)}e${random.between(-25, 25)}`)],
    [2, () => (random.fraction() - 0.5) * 10 ** random.between(-4, 9)],
  );
  const rounded = bits === 32 ? Math.fround(value) : value;
  return Object.is(rounded, -0) ? "-0" : `${rounded}`;
}

function specifier(random, type) {
  const width = random.pick(["", "", "8", "-8", "14"]);
  if (/Byte|Short|Integer|Long/.test(type)) {
    return `%${random.pick([`${random.pick(["", "", ",", "+", " ", "("])}${random.pick([width, "012"])}d`, `${random.pick(["", "#"])}${random.pick([width, "08"])}${random.pick([..."xXo"])}`])}`;
  }
  if (/Float|Double/.test(type)) {
    const conversion = random.pick([..."fffeEg"]);
    const flags = random.pick(["", "", "+", "(", /e/i.test(conversion) ? "" : ","]);
    return `%${flags}${random.pick([width, "012"])}${random.pick(["", ".0", ".1", ".2", ".3", ".17"])}${conversion}`;
  }
  return `%${width}${type === "Character" ? random.pick([..."cCs"]) : random.pick(["", "", ".2"]) + random.pick([..."sssSbh"])}`;
}

const OBJECTS = [
  "String",
  "Integer",
  "Long",
  "Double",
  "Double",
  "Float",
  "Boolean",
  "Character",
  "Short",
  "Byte",
  "null",
];

function formatCall(random) {
  const types = random.several(1, 2, () => random.pick(OBJECTS));
  const parts = types.map((type) => specifier(random, random.chance(0.05) ? random.pick(OBJECTS) : type));
  const format = parts.join("|") + random.pick(["", "", "", "", "", "%n", "%%", " %1$s", " %<s", " %s", "%q"]);
  return [`String:${format}`, `Object[]:${types.length}`, ...types.map((type) => token(random, type, ""))];
}

function text(random, signature, name) {
  if (name === "charset") return random.pick(["UTF-8", "ISO-8859-1", "US-ASCII", "none"]);
  if (name === "regex") return random.pick(PATTERNS);
  // A RegExp that reads code points cannot match between the halves of a surrogate pair, as Java's can.
  if (/replaceAll|split/.test(signature)) return random.pick(TEXTS).replace("😀", "");
  if (/^(String|Boolean)/.test(signature)) return random.pick(TEXTS);
  if (random.chance(0.3)) return random.pick(ODD_NUMBERS);
  if (!/^(Double|Float)/.test(signature)) return `${whole(random, random.pick([8, 16, 32, 64, 65]))}`;
  return real(random, 64).replace(/(?=e|$)/, random.pick(["", "", "5", "0000000001"]));
}

/** Undefined for a type that these tests cannot make. */
function token(random, type, signature, name) {
  const isSize = signature.startsWith("String") && name !== "value";
  const make = {
    "boolean|Boolean": () => random.chance(0.5),
    "byte|Byte": () => whole(random, 8),
    "short|Short": () => whole(random, 16),
    "char|Character": () => random.pick(CHARS),
    "int|Integer": () => {
      if (name === "code") return random.pick([...CHARS, 0x1f600, 0x10400, 0xd83d, -1]);
      // The JVM has a wording of its own for an unsigned long with bad digits.
      if (name === "radix" && signature.includes("UnsignedLong")) return 10;
      if (name === "radix") return random.pick([2, 8, 10, 10, 16, 36, 1, 37]);
      return isSize ? random.between(-1, 5) : whole(random, 32);
    },
    "long|Long": () => whole(random, 64),
    "float|Float": () => real(random, 32),
    "double|Double": () => real(random, 64),
    "String|StringBuilder|char[]": () => escape(text(random, signature, name)),
    null: () => "",
  };
  if (type === "Object") return token(random, random.pick(OBJECTS), signature, "value");
  if (type === "CharSequence") return token(random, random.pick(["String", "StringBuilder"]), signature, name);
  if (type === "String" && name && name !== "charset" && random.chance(0.03)) return "null:";
  const key = Object.keys(make).find((names) => names.split("|").includes(type));
  return key && `${type}:${make[key]()}`;
}

/** `count` calls to each method, and many more to the emphasised ones. */
export function callsFor(seed, count) {
  const calls = [];
  for (const [signature, { owner, types, parameters, isStatic }] of methods) {
    if (UNCOMPARED.test(signature)) continue;
    const random = new Random(
      seed,
      [...signature].reduce((hash, each) => (hash * 31 + each.charCodeAt(0)) | 0, 0),
    );
    for (let left = EMPHASISED.test(signature) ? 60 * count : count; left > 0; left--) {
      const tokens = /^String\.format(ted\(|\(String)/.test(signature)
        ? formatCall(random)
        : [
            ...(isStatic ? [] : [token(random, owner, signature)]),
            ...types.map((type, index) => token(random, type, signature, parameters[index].name)),
          ];
      if (!tokens.includes(undefined)) calls.push([signature, ...tokens].join("\t"));
    }
  }
  return [...new Set(calls)];
}
