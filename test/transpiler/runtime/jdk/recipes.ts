/** Ways to make the values that random calls would seldom or never give. */
import { classes, erasure, members, named } from "./catalog.ts";
import { literal, LOCALES, ZONES } from "./literals.ts";

export const NULL = ["null", ""];
const BOXES = { int: "Integer", char: "Character" };
const VARIABLE = { variable: "E" };

const signatures = new Map();
/** A call of the first member that starts so and takes this many arguments. */
export function call(start, ...parts) {
  const key = `${start} ${parts.length}`;
  const fits = ({ signature, parameters, isStatic }) =>
    signature.startsWith(start) &&
    /^(\(|$)/.test(start.includes("(") ? "" : signature.slice(start.length)) &&
    parameters.length + Number(!isStatic) === parts.length;
  if (!signatures.has(key)) signatures.set(key, [...members.values()].find(fits).signature);
  return ["call", signatures.get(key), ...parts];
}

export function boxed(random, kind, value = literal(random, kind, " value")) {
  const box = BOXES[kind] ?? kind[0].toUpperCase() + kind.slice(1);
  return kind === "string" ? value : call(`java.lang.${box}#valueOf(${kind})`, value);
}

/** Of few values, many of which share a bucket of a hash table. */
export function element(scene, nullChance) {
  const { random, elements } = scene;
  if (random.chance(nullChance)) return NULL;
  if (elements === "java.lang.Integer")
    return boxed(random, "int", ["int", 16 * random.between(-2, random.pick([0, 9])) + random.pick([0, 0, 1, 2])]);
  if (elements === "java.lang.String")
    return ["string", random.pick([..."aqAQ1!bc", "Aa", "BB", "abc", "", "zone", "day", "month", "é"])];
  if (elements !== "java.util.BitSet")
    return ["call", random.pick(classes.get(elements).members.filter(({ kind }) => kind === "field")).signature];
  // Keys that change while they are in a collection.
  const key = random.pick((scene.keys ??= random.several(4, 4, () => scene.add(call("java.util.BitSet#new")))));
  if (random.chance(0.3)) scene.add(call("java.util.BitSet#flip", ["slot", key.index], ["int", random.between(0, 3)]));
  return ["slot", key.index];
}

const someElements = (scene, most) => [
  "array",
  "java.lang.Object",
  ...scene.random.several(0, most, () => element(scene, 0.02)),
];

function primitiveStream(scene, name, most) {
  const kind = /(\w+)Stream/.exec(name)[1].toLowerCase();
  return call(`${name}#of`, [
    "array",
    kind,
    ...scene.random.several(0, most, () => literal(scene.random, kind, `${name}#of value`)),
  ]);
}

/** The results that a function chooses from. Each is worked out anew when it is chosen. */
export function freshResult(scene, type, method, place) {
  const { random } = scene;
  const variables = classes.get(type.name).typeParameters.map(({ name }) => name);
  const result = method.result.variable
    ? (type.args[variables.indexOf(method.result.variable)] ?? VARIABLE)
    : method.result;
  const name = erasure(result);
  const make = () => {
    if (/^[a-z]+$/.test(name)) return literal(random, name, `${place} value`);
    if (result.element) return ["array", "java.lang.Object", ...random.several(0, 3, () => NULL)];
    if (name === "java.lang.String") return literal(random, "string", place);
    if (name === "java.lang.Throwable")
      return call("java.lang.IllegalStateException#new(java.lang.String)", ["string", "thrown"]);
    if (name === "java.util.Optional") return call("java.util.Optional#ofNullable", element(scene, 0.3));
    if (name === "java.util.stream.Stream") return call(`${name}#of`, someElements(scene, 3));
    if (name.endsWith("Stream")) return primitiveStream(scene, name, 3);
    if (name === "java.util.Map") return call(`java.util.${random.pick(["TreeMap", "LinkedHashMap"])}#new`);
    if (name === "java.util.Collection") return call(`java.util.${random.pick(["TreeSet", "LinkedList"])}#new`);
    return element(scene, 0.08);
  };
  return name === "void" ? [] : random.several(1, 4, make);
}

const by = (make, only = false) => ({ only, make: (scene) => scene.add(make(scene, scene.random)) });
const always = (make) => by(make, true);
const bytes = (random) => [
  "array",
  "byte",
  ...random.several(0, 14, () => ["byte", random.pick([0, 0, 1, 2, 10, 13, 65, 97, -1])]),
];
const byteSource = (_, random) => call("java.io.ByteArrayInputStream#new", bytes(random));
const byteSink = () => call("java.io.ByteArrayOutputStream#new");
const zone = (random) => call("java.util.TimeZone#getTimeZone", ["string", random.pick(ZONES)]);
const locale = (random) => call("java.util.Locale#forLanguageTag", ["string", random.pick(LOCALES)]);

function calendar(scene) {
  const { random } = scene;
  const pair = [zone(random), locale(random)];
  const now = random.chance(0.5)
    ? call("java.util.Calendar#getInstance", ...pair)
    : call("java.util.GregorianCalendar#new(java.util.TimeZone,java.util.Locale)", ...pair);
  // The present time must not be seen.
  const slot = scene.add(now, named("java.util.GregorianCalendar"), true);
  scene.add(
    call("java.util.Calendar#setTimeInMillis", ["slot", slot.index], literal(random, "long", "Calendar# millis")),
  );
  return Object.assign(slot, { isWatched: true });
}

/** `only` says that no other member may make one. */
export const RECIPES = {
  "java.lang.Object": by(() => call("java.lang.Object#new")),
  "java.lang.String": by((_, random) => literal(random, "string", "")),
  "java.lang.CharSequence": always((_, random) =>
    call("java.lang.StringBuilder#new(java.lang.String)", literal(random, "string", "")),
  ),
  "java.lang.Comparable": always((scene) => boxed(scene.random, "int")),
  "java.lang.Class": always((scene) => ["class", scene.elements]),
  "java.math.BigDecimal": by((_, random) =>
    call("java.math.BigDecimal#new(java.lang.String)", literal(random, "string", "BigDecimal#")),
  ),
  "java.util.Comparator": always((_, random) => {
    const order = call(`java.util.Comparator#${random.pick(["naturalOrder", "reverseOrder"])}`);
    return random.chance(0.5) ? order : call(`java.util.Comparator#${random.pick(["nullsFirst", "nullsLast"])}`, order);
  }),
  "java.util.Random": always((_, random) => call("java.util.Random#new(long)", literal(random, "long", ""))),
  "java.util.Locale": always((_, random) => locale(random)),
  "java.util.TimeZone": always((_, random) => zone(random)),
  "java.util.Date": always((_, random) => call("java.util.Date#new(long)", literal(random, "long", "Date#"))),
  "java.util.Calendar": { only: true, make: calendar },
  "java.util.GregorianCalendar": { only: true, make: calendar },
  "java.util.regex.Pattern": by((_, random) =>
    call(
      "java.util.regex.Pattern#compile",
      literal(random, "string", " regex"),
      literal(random, "int", "Pattern# flags"),
    ),
  ),
  "java.util.stream.Stream": by((scene) => call("java.util.stream.Stream#of", someElements(scene, 8))),
  "java.util.stream.IntStream": by((scene) => primitiveStream(scene, "java.util.stream.IntStream", 8)),
  "java.util.stream.LongStream": by((scene) => primitiveStream(scene, "java.util.stream.LongStream", 8)),
  "java.util.stream.DoubleStream": by((scene) => primitiveStream(scene, "java.util.stream.DoubleStream", 8)),
  "java.lang.Throwable": always((_, random) =>
    call("java.lang.IllegalStateException#new(java.lang.String)", literal(random, "string", "")),
  ),
  "java.util.Stack": {
    only: true,
    make: (scene) => scene.fill(scene.add(["new", "java.util.Stack"], named("java.util.Stack", VARIABLE))),
  },
  "java.io.Writer": always(() => ["new", "java.io.StringWriter"]),
  "java.io.StringWriter": always(() => ["new", "java.io.StringWriter"]),
  "java.io.CharArrayWriter": always(() => ["new", "java.io.CharArrayWriter"]),
  "java.io.InputStream": by(byteSource),
  "java.io.OutputStream": always(byteSink),
};
