/** Compares the stand-ins with the JVM, and prints the shortest program for each member that differs. */
import { parseArgs } from "node:util";
import { compareWithJvm } from "./compare.ts";

const { values } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "4" },
    only: { type: "string", default: "." },
  },
});
const { calls, compared, excused, differences, uncompared } = await compareWithJvm(
  Number(values.seed),
  Number(values.count),
  new RegExp(values.only),
);

const longestFirst = differences.toSorted((a, b) => b.program.length - a.program.length);
for (const { member, program, ours, jvm } of new Map(longestFirst.map((each) => [each.member, each])).values()) {
  console.log(`${member}\n  ${program.join("; ")}\n  ours: ${ours}\n  JVM:  ${jvm}`);
}
for (const signature of uncompared) console.log(`Neither compared nor excused: ${signature}`);
console.log(
  `${calls} steps agree and ${differences.length} differ. ${compared} members were compared, and ${excused} are excused.`,
);
process.exitCode = differences.length + uncompared.length > 0 ? 1 : 0;
