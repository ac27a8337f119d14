// What an application asks of the library: its imports, and the member names that its modules mention.
import { ANY_ARITY, type Arity, type Graph } from "./graph.ts";
import { arityAt, noteUse, type Use, withoutComments, wordsIn } from "./mentions.ts";

export interface Module {
  /** JavaScript, as the bundler's loaders and plugins have left it. */
  readonly code: string;
  /** One of the package's own, one that imports an entry point, or any other. */
  readonly role: "own" | "importer" | "other";
}

export interface Application {
  readonly imports: ReadonlySet<string>;
  readonly calls: ReadonlyMap<string, ReadonlySet<Arity>>;
  /** Whether it has translated Java, which shares the library's runtime. */
  readonly usesInternals: boolean;
  /** Whether any module has something like `x[name]`. */
  readonly computesNames: boolean;
  useOf(className: string): Use;
}

const NAMED = /\b(import|export)\s*\{([\w$\s,]*)\}\s*from\s*(["']).*?\3/g;
const BY_NAME = /\b(from|import)\s*["']joda-time-ts(\/core)?["']/;
/** Where the named imports are gone, this is a namespace, a `require` or a dynamic import. */
const WHOLE_MODULE = /(\bfrom|\()\s*(\/\*.*?\*\/\s*)*["'`]joda-time-ts(\/core)?["'`]/;

export function namesIn({ types }: Graph): Set<string> {
  return new Set(Object.values(types).flatMap(({ methods, statics }) => Object.keys({ ...methods, ...statics })));
}

export function readApplication(graph: Graph, modules: readonly Module[], keep: readonly string[]): Application {
  const memberNames = namesIn(graph);
  const imports = new Set<string>();
  const calls = new Map<string, Set<Arity>>();
  const uses = new Map<string, Use>();
  const noteCall = (name: string, arity: Arity): unknown => calls.set(name, (calls.get(name) ?? new Set()).add(arity));
  const useOf = (name: string): Use =>
    uses.get(name) ?? uses.set(name, { constructions: new Set(), escapes: false, isExtended: false }).get(name)!;
  const isExport = (word: string): boolean => Object.hasOwn(graph.exports, word);
  const letEscape = (name: string): void => {
    imports.add(name);
    useOf(name).escapes = true;
  };

  let hasNamespace = false;
  let readsConstructor = false;
  const bodies = modules.map(({ code, role }) => {
    const importedAs = new Map<string, string>();
    let body = withoutComments(code);
    if (role !== "other") {
      body = body.replace(NAMED, (_, keyword: string, list: string) => {
        for (const [name, local = name] of list.split(",").map((each) => each.trim().split(/\s+as\s+/))) {
          if (keyword === "import") importedAs.set(local, name);
          // The entry points pass on every name.
          else if (role === "importer") letEscape(name);
        }
        return "";
      });
    }
    // The bundler may know the package under an alias.
    hasNamespace ||= role === "importer" && (WHOLE_MODULE.test(body) || !BY_NAME.test(code));
    readsConstructor ||= /\bnew\s+[\w$.]+\.constructor\b/.test(body) && role === "importer";
    for (const [word, end] of wordsIn(body, (each) => importedAs.has(each) || memberNames.has(each))) {
      const name = importedAs.get(word);
      if (name) imports.add(name);
      // A member's name may be that of a nested class.
      if (name || /^[A-Z]/.test(word)) noteUse(useOf(name ?? word), body, word, end);
      if (memberNames.has(word)) noteCall(word, arityAt(body, end));
    }
    return role === "own" ? "" : body;
  });

  // A namespace can be handed to any module.
  for (const body of hasNamespace ? bodies : []) {
    for (const [word, end] of wordsIn(body, isExport)) {
      imports.add(word);
      noteUse(useOf(word), body, word, end);
    }
  }
  if (readsConstructor) imports.forEach(letEscape);
  for (const name of keep) {
    if (isExport(name)) letEscape(name);
    if (memberNames.has(name)) noteCall(name, ANY_ARITY);
  }
  const computesNames = bodies.some((body) => /[\w$)\].]\[(?!\d*\])|\bReflect\b/.test(body));
  return { imports, calls, computesNames, usesInternals: imports.has("internals"), useOf };
}
