/** Finds a program's main method and runs it. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, type Plugin } from "esbuild";
import type { Compilation } from "../compiler/compile.ts";
import { methodsNamed } from "../compiler/resolve/members.ts";
import type { ClassSymbol, MethodSymbol } from "../compiler/resolve/symbols.ts";
import { erasureKey, VOID } from "../compiler/resolve/types.ts";
import { UserError } from "../support/errors.ts";
import { inTemporaryFolder } from "../support/files.ts";
import { exitOnSignals } from "../support/processes.ts";
import { projectRoot } from "../support/project.ts";
import { ALL_CLASSES } from "./declarations/index.ts";
import { COMPILER_OPTIONS, RUNTIME_FOLDER } from "./translate.ts";

/** Node's default lets a program recurse less deeply than the JVM's. This stays well within a thread's real stack. */
const STACK_KILOBYTES = 4000;

function mainOf(symbol: ClassSymbol): MethodSymbol | undefined {
  return methodsNamed(symbol, "main").find(
    ({ isStatic, access, returnType, parameters }) =>
      isStatic &&
      access === "public" &&
      returnType === VOID &&
      parameters.map(({ type }) => erasureKey(type)).join() === "java.lang.String[]",
  );
}

/** `name` is a full name, or a simple one that only one class has. */
export function findMain({ classes }: Compilation, name: string): MethodSymbol {
  const own = classes.filter(({ sourceSet, nesting }) => sourceSet.role === "output" && nesting !== "anonymous");
  const dotted = (text: string): string => text.replaceAll("$", ".");
  const exact = own.filter(({ binaryName }) => dotted(binaryName) === dotted(name));
  const named = exact.length > 0 ? exact : own.filter((symbol) => symbol.name === name);
  const list = (symbols: ClassSymbol[]): string => symbols.map(({ binaryName }) => binaryName).join(", ");
  const runnable = named.filter(mainOf);
  if (runnable.length === 1) return mainOf(runnable[0])!;
  if (runnable.length > 1) throw new UserError(`--run ${name} is ambiguous: give one of ${list(runnable)}.`);
  const cause = named.length > 0 ? "has no public static void main(String[])" : "is not among the sources";
  const others = list(own.filter(mainOf));
  throw new UserError(`Class ${name} ${cause}.${others && ` These can be run: ${others}.`}`);
}

function launcher({ owner, targetName }: MethodSymbol, usesJoda: boolean): string {
  return `
    import { caught } from "${usesJoda ? "joda-time-ts/java" : `./${RUNTIME_FOLDER}/runtime/index.ts`}";
    import { ${owner.targetName} as Program } from "./${ALL_CLASSES}";
    // A reader that leaves early, such as head, is no fault of the program's.
    process.stdout.on("error", (error) => { if (error.code !== "EPIPE") throw error; });
    try {
      Program.${targetName}(process.argv.slice(2));
    } catch (error) {
      const chain = new Set([caught(error)]);
      for (const link of chain) if (link.getCause() !== null) chain.add(link.getCause());
      console.error('Exception in thread "main" ' + [...chain].map((link) => link.toString()).join("\\nCaused by: "));
      process.exitCode = 1;
    }`;
}

/** The translator's own `joda-time-ts`, as it ships, so that the output's folder needs none. */
const ownJoda: Plugin = {
  name: "own-joda",
  setup({ onResolve }) {
    const { resolve } = createRequire(join(projectRoot, "package.json"));
    onResolve({ filter: /^joda-time-ts(\/|$)/ }, ({ path }) => ({
      path: pathToFileURL(resolve(path).replace(/\.cjs$/, ".js")).href,
      external: true,
    }));
  },
};

/** Bundles the program in `out` into `folder`, and gives the arguments with which Node runs it. */
export async function bundleMain(
  out: string,
  main: MethodSymbol,
  folder: string,
  usesJoda: boolean = false,
): Promise<string[]> {
  const outfile = join(folder, "program.mjs");
  await build({
    stdin: { contents: launcher(main, usesJoda), resolveDir: out },
    bundle: true,
    format: "esm",
    outfile,
    tsconfigRaw: { compilerOptions: COMPILER_OPTIONS },
    plugins: [ownJoda],
    logLevel: "silent",
  });
  return [`--stack-size=${STACK_KILOBYTES}`, outfile];
}

/** Gives the program's exit status. */
export function runMain(out: string, main: MethodSymbol, args: readonly string[], usesJoda: boolean): Promise<number> {
  return inTemporaryFolder(async (folder) => {
    const command = [...(await bundleMain(out, main, folder, usesJoda)), ...args];
    const child = spawn(process.execPath, command, { stdio: "inherit" });
    const stop = (): void => void child.kill();
    process.on("exit", stop);
    const release = exitOnSignals();
    const [code, signal] = (await once(child, "close")) as [number | null, NodeJS.Signals];
    release();
    process.off("exit", stop);
    return code ?? 128 + constants.signals[signal];
  });
}
