import { inTemporaryFolder } from "../../../transpiler/support/files.ts";
import { runOnJvm, runTranspiled } from "../batch.ts";
import { randomMethods, randomProgram } from "./program.ts";

/** A report for each method whose results differ: its source, and the first value that does. */
export async function compareSeeds(seeds: readonly number[]): Promise<string[]> {
  const sources = seeds.map((seed) => randomProgram(seed, "values"));
  const expected = [...(await runOnJvm(sources)).values()];
  const actual = [...(await inTemporaryFolder((out) => runTranspiled(sources, out))).values()];
  return seeds.flatMap((seed, i) => {
    const [wanted, found] = [expected[i].split("\n"), actual[i].split("\n")];
    return randomMethods(seed).flatMap((method, line) => {
      if (wanted[line] === found[line]) return [];
      const [jvm, transpiled] = [wanted[line].split(" "), (found[line] ?? "").split(" ")];
      const at = jvm.findIndex((value, k) => value !== transpiled[k]);
      const call = jvm.slice(0, at + 1).findLast((word) => word.startsWith("call"));
      return `Seed ${seed}, ${call}: ${jvm.at(at)} on the JVM, ${transpiled.at(at)} transpiled\n${method}`;
    });
  });
}
