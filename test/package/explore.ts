// Calls every public method that an application can get to, in two copies of the library at once.

const PRIMITIVES = {
  int: [1, 12],
  long: [1_600_000_000_000, 5],
  double: [2_451_545],
  boolean: [true],
  char: ["w"],
  String: ["2020-05-17", "PT1H", "yyyy MMM z", "Europe/Paris", "10:20"],
  Object: ["2020-05-17", "PT1H", "2020/2021", "10:20", 1000, new Date(0)],
  Date: [new Date(86_400_000)],
  Locale: ["fr"],
  "int[]": [[1, 2, 3]],
  "String[]": [["a", "b"]],
};

/** A class without a Java name, such as an iterator's, goes by what the minifier called it. */
const MINIFIED_NAME = /^class [\w$]{1,3}$|^[\w$]{1,3}(?=@)/;

function publicNames(target) {
  const names = new Set<string>();
  for (let each = target; each && each !== Object.prototype && each !== Function.prototype;) {
    for (const name of Object.getOwnPropertyNames(each)) names.add(name);
    each = Object.getPrototypeOf(each);
  }
  return [...names].filter(
    (name) => !/^(constructor|prototype|length|name|stack|printStackTrace|_.*|.*\$.*)$/.test(name),
  );
}

function attempt(action) {
  try {
    const value = action();
    return { value, text: typeof value === "function" ? "a class" : `${value}`.replace(MINIFIED_NAME, "") };
  } catch (error) {
    // The engine's own messages name variables, which the two copies call differently.
    return { text: /^Cannot (read|set)/.test(error.message) ? "a null fault" : `${error.name}: ${error.message}` };
  }
}

/** The parameter types of each overload, which a refusal lists. */
function signaturesOf(call) {
  const { text } = attempt(() => call(...Array(20).fill(Symbol())));
  const listed = [...text.matchAll(/^ {2}\S.*\((.*)\)$/gm)].map(([, types]) => types.split(", ").filter(Boolean));
  return listed.length > 0 ? listed : [[]];
}

/** A user's own implementation of an interface. */
function plainCopy(value, names) {
  const methods = names.filter((name) => typeof value[name] === "function");
  return Object.fromEntries(methods.map((name) => [name, (...args) => value[name](...args)]));
}

/** Values come in pairs: that of the whole library, and that of the bundle. */
export function explore(whole, bundle) {
  const held = Object.keys(bundle).map((name) => [whole[name], bundle[name]]);
  const classes = new Set();
  const differences = [];
  let calls = 0;

  function choices(typeName) {
    if (typeName in PRIMITIVES) return PRIMITIVES[typeName].map((value) => [value, structuredClone(value)]);
    const type = typeName.split(".").reduce((outer, name) => outer?.[name], whole);
    const fitting = typeof type === "function" ? held.filter(([value]) => value instanceof type).slice(0, 2) : [];
    const plain = typeName.startsWith("Read") ? fitting.slice(0, 1) : [];
    return [
      ...fitting,
      ...plain.map((pair) => pair.map((value) => plainCopy(value, publicNames(pair[0])))),
      [null, null],
    ];
  }

  function compare(title, actions) {
    const [expected, actual] = actions.map(attempt);
    calls++;
    if (expected.text !== actual.text) return differences.push(`${title}: ${actual.text}, not ${expected.text}`);
    const results = [expected.value].flat().map((value, i) => [value, [actual.value].flat()[i]]);
    for (const pair of results) {
      const type = typeof pair[0] === "function" ? pair[0] : pair[0]?.getClass && pair[0].constructor.prototype;
      if (!type || classes.has(type)) continue;
      classes.add(type);
      held.push(pair);
    }
  }

  function callOverloads(title, callers) {
    compare(
      `${title}(symbol)`,
      callers.map((call) => () => call(Symbol())),
    );
    for (const types of callers.map(signaturesOf)[0]) {
      const options = types.map(choices);
      for (let round = 0; round < Math.max(1, ...options.map(({ length }) => length)); round++) {
        const args = options.map((each) => each[round % each.length]);
        const actions = callers.map((call, side) => () => call(...args.map((pair) => pair[side])));
        compare(`${title}(${types.join(", ")})`, actions);
      }
    }
  }

  function visit(pair) {
    const isClass = typeof pair[0] === "function";
    const owner = isClass ? pair[0].name : pair[0].getClass().getName();
    if (isClass)
      callOverloads(
        `new ${owner}`,
        pair.map(
          (type) =>
            (...args) =>
              new type(...args),
        ),
      );
    for (const name of publicNames(pair[0])) {
      if (!isClass && !owner.includes(".") && name === "clone") continue;
      const title = `${owner}.${name}`;
      const member = pair[0][name];
      if (typeof member !== "function" || member.prototype)
        compare(
          title,
          pair.map((value) => () => value[name]),
        );
      // These would leave little for the other calls to do.
      else if (!/^(remove.*Converter|set(Default|Provider|NameProvider|CurrentMillis.*)|clear|main)$/.test(name)) {
        callOverloads(
          title,
          pair.map(
            (value) =>
              (...args) =>
                value[name](...args),
          ),
        );
      }
    }
  }

  const imports = held.slice();
  for (const pair of held) visit(pair);
  // Again, now that there are values to pass.
  imports.forEach(visit);
  return { calls, classes: classes.size, differences };
}
