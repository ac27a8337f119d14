/** Compiles the release's zone sources and embeds the result, packed. */
import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { BuildContext, BuildStep } from "../step.ts";
import { SOURCE_FOLDER } from "../../patch/apply.ts";
import { messageOf, UserError } from "../../support/errors.ts";
import type { Files } from "../../support/files.ts";
import { filesUnder } from "./compile.ts";

const SOURCES = "org/joda/time/tz/src/";
const NOTE = "// Generated from Joda-Time's zone sources by its ZoneInfoCompiler. Do not edit.";

const beside = (name: string): string => JSON.stringify(join(import.meta.dirname, name));

/** Reads `sources` and calls `report`. */
const PROGRAM = `
  import { ZoneInfoCompiler } from "./generated/src/index.ts";
  import { mountFileSystem } from "./overrides/jdk/java/io/File.ts";
  import { ByteArrayOutputStream } from "./overrides/jdk/java/io/OutputStream.ts";
  import { PrintStream } from "./overrides/jdk/java/io/PrintStream.ts";
  import { System } from "./overrides/jdk/java/lang/System.ts";
  import { compileZones } from ${beside("compile.ts")};
  import { packZones } from ${beside("pack.ts")};

  function main(fileSystem, args) {
    const printed = new ByteArrayOutputStream();
    System.setOut$(new PrintStream(printed));
    mountFileSystem(fileSystem);
    ZoneInfoCompiler.main(args);
    return printed.toString();
  }

  try {
    report({ packed: JSON.stringify(packZones(compileZones(main, sources)), null, 2) });
  } catch (error) {
    report({ fault: String(error) });
  }`;

async function runInWorker(program: string, sources: Files): Promise<Uint8Array> {
  // V8 treats a function's variables as constants, and a script's not.
  const script = `const { parentPort, workerData } = require("node:worker_threads");
    (function (sources, report) { "use strict";\n${program}\n})(workerData, (result) => parentPort.postMessage(result));`;
  const worker = new Worker(script, { eval: true, workerData: sources, execArgv: [] });
  const [{ packed, fault }] = await once(worker, "message").catch((error: unknown) => [{ fault: messageOf(error) }]);
  if (fault !== undefined) throw new UserError(`The zone sources in ${SOURCES} do not compile: ${fault}`);
  return Buffer.from(packed);
}

async function writeZones({ write }: BuildContext, packed: string): Promise<void> {
  await write("dist/zones.js", `${NOTE}\nexport const ZONES = ${packed};\n`);
  await write(
    `${SOURCE_FOLDER}/zones.ts`,
    `${NOTE}

    import type { PackedZones } from "../../overrides/joda/zones/packed-format.ts";

    export const ZONES: PackedZones = ${packed};`,
  );
}

export const zonesStep: BuildStep = {
  name: "zones",
  async run(context) {
    const sources = filesUnder(SOURCES, context.library.files);
    const program = await context.bundle(PROGRAM);
    const packed = context.cached([program, ...[...sources].flat()], () => runInWorker(program, sources));
    return { rest: packed.then((bytes) => writeZones(context, new TextDecoder().decode(bytes))) };
  },
};
