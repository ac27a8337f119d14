/** Records the JVM's answers again: `npx tsx test/transpiler/runtime/lang/record.ts` */
import { writeFileSync } from "node:fs";
import { askJvm, RECORDING } from "./calls.ts";
import { callsFor } from "./cases.ts";

const calls = callsFor(1, 4);
const answers = askJvm(calls);
writeFileSync(RECORDING, calls.map((call, index) => `${call}\t=>${answers[index]}\n`).join(""));
