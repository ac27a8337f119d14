/** Finds and decodes the Java files that the user names. */
import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { CompileError, type Diagnostic, type SourceFile } from "../compiler/diagnostics.ts";
import { decodeSource, parseJava } from "../compiler/parse/index.ts";
import { UserError } from "../support/errors.ts";

/** Follows links, once each. Hidden entries are tools' own: macOS leaves a binary `._Main.java` beside a source. */
function javaFilesIn(folder: string, visited: Set<string>): string[] {
  const real = realpathSync(folder);
  if (visited.has(real)) return [];
  visited.add(real);
  return readdirSync(folder)
    .filter((name) => !name.startsWith(".") && name !== "node_modules")
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return name.endsWith(".java") ? [name] : [];
      return javaFilesIn(path, visited).map((inner) => `${name}/${inner}`);
    });
}

export function readSources(input: string): SourceFile[] {
  const stats = statSync(input, { throwIfNoEntry: false });
  if (!stats) throw new UserError(`${input} does not exist.`);
  if (!stats.isDirectory()) {
    if (!input.endsWith(".java")) throw new UserError(`${input} is neither a folder nor a .java file.`);
    return [decodeSource(basename(input), readFileSync(input))];
  }
  const paths = javaFilesIn(input, new Set());
  if (paths.length === 0) throw new UserError(`${input} holds no .java file.`);
  const faults: Diagnostic[] = [];
  const sources = paths.flatMap((path) => {
    try {
      return decodeSource(path, readFileSync(join(input, path)));
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      faults.push(...error.diagnostics);
      return [];
    }
  });
  if (faults.length === 0) return sources;
  for (const source of sources) parseJava(source, faults);
  throw new CompileError(faults);
}

/** Several folders make one program, so no path may be in two of them. */
export function readAllSources(inputs: readonly string[]): SourceFile[] {
  const homes = new Map<string, string>();
  return inputs.flatMap((input) =>
    readSources(input).flatMap((source) => {
      // These two declare no class.
      if (/(^|\/)(module|package)-info\.java$/.test(source.path) && homes.has(source.path)) return [];
      if (homes.has(source.path))
        throw new UserError(`${source.path} is in both ${homes.get(source.path)} and ${input}.`);
      homes.set(source.path, input);
      return source;
    }),
  );
}
