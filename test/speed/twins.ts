/** Two copies of the library: one as it ships, and one in which every fast path is its generated code again. */
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const root = fileURLToPath(new URL("../..", import.meta.url));
const entry = `
  export * from "./generated/src/index.ts";
  export { Locale } from "./overrides/jdk/java/util/Locale.ts";
  import { useZoneFiles } from "./overrides/joda/zones/jar-set-up.ts";
  useZoneFiles();`;
const { outputFiles } = buildSync({
  stdin: { contents: entry, resolveDir: root },
  bundle: true,
  format: "iife",
  globalName: "library",
  write: false,
});
const load = () => new Function(`"use strict"; ${outputFiles[0].text}; return library;`)();

/** The patcher keeps the generated body of `name` as `_name$Class`. */
function fastPathsOf(library) {
  return Object.entries(library).flatMap(([className, type]) =>
    [type, type.prototype].flatMap((holder) =>
      Object.getOwnPropertyNames(holder)
        .filter((fallback) => fallback.startsWith("_") && fallback.endsWith(`$${className}`))
        .map((fallback) => ({ className, holder, fallback, name: fallback.slice(1, -className.length - 1) }))
        .filter(({ name }) => Object.hasOwn(holder, name)),
    ),
  );
}

export const plain = load();
for (const { holder, name, fallback } of fastPathsOf(plain)) holder[name] = holder[fallback];

export const fast = load();
/** How often each fast path was entered, and how often it fell back. */
export const usage = fastPathsOf(fast).map(({ className, holder, name, fallback }) => {
  const counts = { name: `${className}.${name}`, calls: 0, fallbacks: 0 };
  for (const [key, counter] of [
    [name, "calls"],
    [fallback, "fallbacks"],
  ]) {
    const original = holder[key];
    holder[key] = function (...args) {
      counts[counter]++;
      return original.apply(this, args);
    };
  }
  return counts;
});
