/** Records what the programs print on the JVM. */
import { runCommand } from "../../transpiler/support/errors.ts";
import { writeFile } from "../../transpiler/support/files.ts";
import { runOnJvm } from "./batch.ts";
import { recordingPath, sources } from "./catalog.ts";

await runCommand(async () => {
  const outputs = await runOnJvm(sources);
  for (const [program, output] of outputs) writeFile(recordingPath(program), output);
  console.log(`Recorded ${outputs.size} programs.`);
});
