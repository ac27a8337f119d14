/** Runs the zone compiler and the packer in a worker, which gives the library a state of its own. */
import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { messageOf, UserError } from "../../support/errors.ts";
import type { Files } from "../../support/files.ts";

const beside = (name: string): string => JSON.stringify(join(import.meta.dirname, name));

const COMPILER = `
  import { ZoneInfoCompiler } from "./generated/src/index.ts";
  import { mountFileSystem } from "./overrides/jdk/java/io/File.ts";
  import { ByteArrayOutputStream } from "./overrides/jdk/java/io/OutputStream.ts";
  import { PrintStream } from "./overrides/jdk/java/io/PrintStream.ts";
  import { System } from "./overrides/jdk/java/lang/System.ts";
  import { compileZones } from ${beside("compile.ts")};

  function main(fileSystem, args) {
    const printed = new ByteArrayOutputStream();
    System.setOut$(new PrintStream(printed));
    mountFileSystem(fileSystem);
    ZoneInfoCompiler.main(args);
    return printed.toString();
  }`;

const PACKER = `import { packZones } from ${beside("pack.ts")};`;

/** To be bundled. Each reads `files` and calls `report`. */
export const PROGRAMS = {
  compile: `${COMPILER}\nreport(compileZones(main, files));`,
  pack: `${PACKER}\nreport(packZones(files));`,
  compileAndPack: `${COMPILER}\n${PACKER}\nreport(packZones(compileZones(main, files)));`,
};

/** `failure` opens the message when the program throws. */
export async function runInWorker<T>(program: string, files: Files, failure: string): Promise<T> {
  // V8 treats a function's variables as constants, and a script's not.
  const script = `const { parentPort, workerData } = require("node:worker_threads");
    try {
      (function (files, report) { "use strict";\n${program}\n})(workerData, (result) => parentPort.postMessage({ result }));
    } catch (error) {
      parentPort.postMessage({ fault: String(error) });
    }`;
  const worker = new Worker(script, { eval: true, workerData: files, execArgv: [] });
  const [{ result, fault }] = await once(worker, "message").catch((error: unknown) => [{ fault: messageOf(error) }]);
  if (fault !== undefined) throw new UserError(`${failure}: ${fault}`);
  return result;
}
