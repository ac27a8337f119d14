/** A small library of our own, compiled and patched for real, with the evidence that an audit of it would have. */
import { join } from "node:path";
import { format } from "prettier";
import type { Evidence, Subject } from "../../transpiler/audit/report/audit.ts";
import type { JarMember } from "../../transpiler/audit/report/jar.ts";
import { applyOverrides } from "../../transpiler/patch/apply.ts";
import { matchOverrides, treatmentBy } from "../../transpiler/patch/match.ts";
import { hashJava } from "../../transpiler/patch/member-hash.ts";
import { readOverrides } from "../../transpiler/patch/read.ts";
import { inTemporaryFolder, writeFile } from "../../transpiler/support/files.ts";
import { projectRoot } from "../../transpiler/support/project.ts";
import { compile } from "../../transpiler/compiler/compile.ts";
import { readStandIns } from "../../transpiler/compiler/stand-ins/index.ts";

export const MARKUP = `</pre></script><img src=x onerror='document.title=1'> &lt;`;

const TICK = "public int tick() { return 1; }";
const SAVE = "public void save() {}";
const TWICE = "public int twice(int n) { return n * 2; }";

export const CLOCK = `package demo;

public class Clock {
    public static final String NAME = "${MARKUP}";

    /** The sum. */
    public long plus(long amount,
            String[] labels) {
        /* A comment of
           two lines. */
        return amount + 1001;
    }

    public int plus(int amount) {
        return amount + 2002;
    }

    ${TICK}
    ${SAVE}
    ${TWICE}

    private int hidden() {
        return 3003;
    }

    public class Hand {
        protected Hand(int length) {}
    }
}
`;

/** Enough members for two overrides to stay within their share. */
const FILLER = `package demo;\nclass Filler {\n${Array.from({ length: 100 }, (_, i) => `  int field${i};\n`).join("")}}\n`;

const PATCH = `/** @patch demo.Clock */
export class ClockPatch {
  /** @replace tick() @hash ${hashJava(TICK)} @reason The host ticks <b>itself</b>. */
  tick(): number { return 4004; }
  /** @remove save() @hash ${hashJava(SAVE)} @reason There are no files. */
  save(): void {}
  /** @fastPath twice(int) @hash ${hashJava(TWICE)} @reason Zero is common. */
  twice(n: number): number { return n === 0 ? 0 : this.$generated(n); }
  /** @add @reason A habit. */
  toJSON(): string { return "clock"; }
}`;

/** jar.jvm.test.ts holds this to be what the JVM lists. */
export const JAR_MEMBERS = [
  "type demo.Clock$Hand ",
  "constructor demo.Clock$Hand <init>(demo.Clock,int)",
  "type demo.Clock ",
  "constructor demo.Clock <init>()",
  "field demo.Clock NAME",
  "method demo.Clock plus(int)",
  "method demo.Clock plus(long,java.lang.String[])",
  "method demo.Clock save()",
  "method demo.Clock tick()",
  "method demo.Clock twice(int)",
].map((line) => {
  const [kind, className, signature] = line.split(" ");
  return { kind, className, signature } as JarMember;
});

export function packagedClock() {
  return class {
    static NAME = "";
    static Hand = class {};
    plus() {}
    tick() {}
    twice() {}
  };
}

export async function clockSubject(): Promise<Subject> {
  const written = await inTemporaryFolder(async (root) => {
    writeFile(join(root, "overrides/joda/clock.patch.ts"), PATCH);
    return readOverrides(root);
  });
  const { classes, files } = compile({
    sources: [
      { path: "demo/Clock.java", text: CLOCK },
      { path: "demo/Filler.java", text: FILLER },
    ],
    standIns: readStandIns([{ directory: join(projectRoot, "overrides/jdk"), folder: "../../overrides/jdk" }]),
    runtimeModule: "../../overrides/runtime/index.ts",
    face: true,
    treat: treatmentBy(written),
  });
  const overrides = matchOverrides(written, classes, "1.0");
  const patched = applyOverrides(files, overrides);
  const typescriptOf = (path) => format(patched.find((file) => file.path === path)!.text, { parser: "typescript" });
  const pin = { version: "1.0", hash: "0".repeat(64) };
  return {
    library: pin,
    suite: pin,
    manifestHash: pin.hash,
    classes,
    overrides,
    sources: new Map([
      ["demo/Clock", { java: CLOCK, typescript: await typescriptOf("demo/Clock.ts") }],
      ["demo/Filler", { java: FILLER, typescript: await typescriptOf("demo/Filler.ts") }],
    ]),
    exports: { Clock: packagedClock() },
    jar: { hash: pin.hash, java: "17", members: JAR_MEMBERS },
    gaps: [],
  };
}

/** Of the two `plus` methods, the tests execute only the one that takes a `long`. */
export function clockEvidence({ sources }: Subject): Evidence {
  const lines = sources.get("demo/Clock")!.typescript.split("\n");
  const lineWith = (text) => lines.findIndex((line) => line.includes(text)) + 1;
  const members = { total: 8, called: 8, uncalled: [] };
  return {
    upstream: [
      { mode: "direct", passed: 3, listed: [{ cause: "Threads", tests: ["TestClock.testRace"] }], failed: [] },
    ],
    coverage: { "demo/Clock.ts": { executed: [lineWith("1001")], missed: [lineWith("2002")] } },
    differential: [{ title: "Quick", version: "1.0", seed: 1, calls: 9, members, documented: [], disagreements: [] }],
    gaps: [],
  };
}
