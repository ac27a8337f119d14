/** Times the compiler on programs of one shape and growing size. Ten times the code should take ten times as long. */
import { translate } from "../../transpiler/translate/translate.ts";
import type { SourceFile } from "../../transpiler/compiler/diagnostics.ts";

const SMALL = 300;
const FACTOR = 10;
/** Beyond this the growth is not noise. */
const WORST_RATIO = 2 * FACTOR;

const times = (count: number, make: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => make(i)).join("\n");
const inClass = (members: string): SourceFile[] => [{ path: "A.java", text: `public class A { ${members} }` }];
const inMethod = (statements: string): SourceFile[] => inClass(`int f(int n) { ${statements} return n; }`);

const SHAPES: Record<string, (count: number) => SourceFile[]> = {
  files: (count) =>
    Array.from({ length: count }, (_, i) => ({
      path: `C${i}.java`,
      text: `public class C${i} { static long n = C${i >> 1}.f(1); public static long f(int a) { return n * a; } }`,
    })),
  "nested classes": (count) => inClass(times(count, (i) => `class C${i} { C${i >> 1} f() { return null; } }`)),
  "anonymous classes": (count) => inMethod(times(count, () => "new Runnable() { public void run() { f(n); } };")),
  methods: (count) => inClass(times(count, (i) => `public int f${i}(int n) { return f${i >> 1}(n) + ${i}; }`)),
  fields: (count) => inClass(times(count, (i) => `static int v${i} = Math.abs(A.v${i >> 1});`)),
  "enum constants": (count) => inClass(`enum E { ${times(count, (i) => `C${i},`)} }`),
  statements: (count) => inMethod(times(count, (i) => `int v${i} = n++; if (v${i} != ${i}) return n;`)),
  lambdas: (count) => inMethod(times(count, (i) => `Runnable r${i} = () -> new int[] {n}[0]++;`)),
  "switch cases": (count) => inMethod(`switch (n) { ${times(count, (i) => `case ${i}: int v${i} = n; n += v${i};`)} }`),
  "array elements": (count) => inClass(`long[] table = { ${times(10 * count, (i) => `${i},`)} };`),
};

/** Processor time, the least of three runs: it is what other work on the machine disturbs least. */
function millisFor(sources: SourceFile[]): number {
  const runs = [1, 2, 3].map(() => {
    const start = process.cpuUsage();
    translate(sources);
    return process.cpuUsage(start).user / 1000;
  });
  return Math.min(...runs);
}

millisFor(SHAPES.statements(SMALL));
const overhead = millisFor(inClass(""));
console.log(`| Shape | ${SMALL}, ms | ${SMALL * FACTOR}, ms | Ratio |\n|---|---|---|---|`);
for (const [name, make] of Object.entries(SHAPES)) {
  const [small, large] = [SMALL, SMALL * FACTOR].map((count) => millisFor(make(count)) - overhead);
  console.log(`| ${name} | ${small.toFixed(0)} | ${large.toFixed(0)} | ${(large / small).toFixed(1)} |`);
  if (large / small > WORST_RATIO) process.exitCode = 1;
}
