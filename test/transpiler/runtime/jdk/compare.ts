/** Seeded random calls of every member of the stand-ins, there and on the JVM. */
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { Random } from "../../../../transpiler/audit/differential/generate/random.ts";
import { inTemporaryFolder } from "../../../../transpiler/support/files.ts";
import { projectRoot } from "../../../../transpiler/support/project.ts";
import { members, named, runtime } from "./catalog.ts";
import { overridable } from "./evaluate.ts";
import { EXCUSES, isExcused, NAMED_LIMIT, TOLERATED } from "./excuses.ts";
import { Scene } from "./scene.ts";

const SUBCLASSED =
  "ArrayList LinkedList ArrayDeque PriorityQueue Stack HashSet LinkedHashSet TreeSet HashMap LinkedHashMap TreeMap concurrent.ConcurrentHashMap"
    .split(" ")
    .map((name) => `java.util.${name}`);
/** How many times more often than others the hardest members are called. */
const EMPHASES = [
  [/(Double|Float)#(toString\(\w|parse)|String#(format\(|replaceAll|split)/, 40],
  [/Pattern#matcher|Stream#collect\(java.util.stream/, 40],
  [/BigDecimal#(divide|pow|setScale|remainder|add)|Calendar#(set|add|getActual|get)\(/, 8],
];

function elementsFor(random, signature) {
  if (/#join/.test(signature)) return "java.lang.String";
  if (/Enum|TimeUnit/.test(signature)) return "java.util.concurrent.TimeUnit";
  return random.chance(0.15) && /Hash(?!.*#replaceAll)/.test(signature)
    ? "java.util.BitSet"
    : random.pick(["java.lang.Integer", "java.lang.String"]);
}

/** Goes on with the results of a call, and with the object that it was made on. */
function wander(scene, start, count) {
  let held = [];
  const hold = (slot) => {
    // A stream's earlier stages are spent, and which changes of an ArrayDeque its iterators notice depends on its capacity.
    const standsAlone =
      /stream\.\w*Stream$/.test(slot.type.name) ||
      (/Iterator/.test(slot.type.name) && scene.steps.some(({ line }) => /Deque|Queue/.test(line)));
    held = standsAlone ? [slot] : [...held, slot];
  };
  start.filter((slot) => slot?.value).forEach(hold);
  for (; count > 0 && held.length > 0 && !scene.isOver; count--) {
    const result = scene.poke(scene.random.chance(0.5) ? held.at(-1) : scene.random.pick(held));
    if (result?.value && (result.type.args?.length || result.type.name?.endsWith("Stream"))) hold(result);
  }
}

function sceneFor(member, random) {
  const scene = new Scene(random, elementsFor(random, member.signature));
  const receiver = member.isStatic ? undefined : scene.instance(named(member.owner), 0);
  if (!member.isStatic && !receiver) return scene;
  // Iterators, matchers and calendars have states that only some calls lead to.
  if (/Iterator|Matcher|Calendar|BitSet|Builder|Buffer|Statistics/.test(member.owner))
    wander(scene, [receiver], random.between(0, 3));
  const result = scene.isOver ? undefined : scene.invoke(member, receiver);
  if (/Collector/.test(result?.type.name) && result.value) {
    const stream = scene.instance(named("java.util.stream.Stream"), 2);
    scene.add([
      "call",
      "java.util.stream.Stream#collect(java.util.stream.Collector)",
      ["slot", stream.index],
      ["slot", result.index],
    ]);
  } else if (member.name !== "toString")
    wander(scene, [receiver, result], member.owner.startsWith("java.util") ? 6 : 1);
  return scene;
}

function sceneWithSubclass(name, random) {
  const scene = new Scene(random, elementsFor(random, name));
  wander(scene, [scene.fill(scene.add(["spy", name], named(name, { variable: "E" }, { variable: "E" })))], 10);
  return scene;
}

function askJvm(lines) {
  const here = join(projectRoot, "test/transpiler/runtime/jdk");
  const sources = readdirSync(here).filter((name) => name.endsWith(".java"));
  const spies = SUBCLASSED.flatMap((name) => overridable(name).map(({ shape }) => `${name}#${shape}`));
  const quick = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];
  return inTemporaryFolder(async (cwd) => {
    execFileSync("javac", [...quick.map((flag) => `-J${flag}`), "-d", cwd, ...sources], { cwd: here });
    const args = [...quick, "-XX:-ShowCodeDetailsInExceptionMessages", "-Dfile.encoding=UTF-8", "-cp", ".", "Oracle"];
    const input = [spies.join("\t"), ...lines].join("\n");
    return execFileSync("java", args, { cwd, input, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 29 }).split("\n");
  });
}

/** An iterator with two faults at once may report either, and a `NullPointerException` may lack its message. */
function agree(signature, ours, jvm) {
  const tolerant = (answer) =>
    TOLERATED.reduce(
      (text, [pattern, instead, where = /./]) => (where.test(signature) ? text.replace(pattern, instead) : text),
      answer,
    );
  if (ours === jvm || jvm.startsWith("* |") || tolerant(ours) === tolerant(jvm)) return true;
  const isWorn =
    /Iterator#/.test(signature) &&
    [ours, jvm].every((each) => each[0] === "!") &&
    /^!\S*ConcurrentMod/m.test(`${ours}\n${jvm}`);
  return isWorn || ours === jvm.replace(/^(!java.lang.NullPointerException): [^|]*(?= \|)/, "$1");
}

const code = ([kind, text, ...parts]) =>
  kind === "slot"
    ? `$${text}`
    : kind === "string"
      ? JSON.stringify(text)
      : kind === "null"
        ? kind
        : `${text}`.replace(/\(.*|\b[a-z]+\./g, (part) => (/^\d/.test(part) ? part : "")) +
          (parts.length || kind === "call" ? `(${parts.map(code).join(", ")})` : "");

/** `count` scenes for each member that `only` matches. A scene counts up to its first difference. */
export async function compareWithJvm(seed, count, only = /./) {
  const scenes = [];
  const repeat = (key, weight, make) => {
    const random = new Random(seed, runtime.hashCodeOf(key));
    if (only.test(key)) for (let left = count * weight; left > 0; left--) scenes.push(make(random).steps);
  };
  const wanted = [...members.values()].filter(({ signature }) => !isExcused(signature));
  // A new calendar holds the present time, so only its recipe makes one.
  for (const member of wanted.filter(
    ({ signature }) => !/Calendar#(new|getInstance)\(java.util.TimeZone,/.test(signature),
  )) {
    const weight = EMPHASES.find(([pattern]) => pattern.test(member.signature))?.[1] ?? 1;
    const isPlain = member.kind === "field" || /(Exception|Error)#new/.test(member.signature);
    repeat(member.signature, isPlain ? 1 / count : weight, (random) => sceneFor(member, random));
  }
  for (const name of SUBCLASSED) repeat(`subclass of ${name}`, 20, (random) => sceneWithSubclass(name, random));

  const answers = (await askJvm(scenes.flat().map(({ line }) => line))).values();
  const compared = new Set();
  const spare = new Set();
  const differences = [];
  let calls = 0;
  for (const steps of scenes) {
    const jvm = steps.map(() => answers.next().value);
    for (const [index, { answer, signature, expression }] of steps.entries()) {
      // An exception's stand-in inherits all the constructors of Throwable, but javac lets no program call the spare ones.
      if (/(Exception|Error|Throwable)#new/.test(signature) && jvm[index].startsWith("absent")) spare.add(signature);
      if (NAMED_LIMIT.test(answer) || spare.has(signature)) break;
      if (!agree(signature, answer, jvm[index])) {
        const program = steps.slice(0, index + 1).map((step, slot) => `$${slot} = ${code(step.expression)}`);
        differences.push({ member: signature ?? code(expression), program, ours: answer, jvm: jvm[index] });
        break;
      }
      compared.add(signature);
      calls++;
    }
  }
  return {
    calls,
    differences,
    compared: wanted.filter(({ signature }) => compared.has(signature)).length,
    excused: members.size - wanted.length + spare.size,
    uncompared: wanted
      .map(({ signature }) => signature)
      .filter((signature) => only.test(signature) && !compared.has(signature) && !spare.has(signature)),
    needlessExcuses: EXCUSES.filter(([pattern]) => ![...members.keys()].some((signature) => pattern.test(signature))),
  };
}
