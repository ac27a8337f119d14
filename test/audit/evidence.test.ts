import { utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeManifest } from "../../transpiler/build/manifest.ts";
import { gatherEvidence } from "../../transpiler/audit/report/evidence.ts";
import { gatherSubject, outputGaps } from "../../transpiler/audit/report/subject.ts";
import { writeOrigin } from "../../transpiler/obtain/lock.ts";
import { inTemporaryFolder, remove, writeFile } from "../../transpiler/support/files.ts";

const tests = [
  { name: "A.one", status: "passed" },
  { name: "A.two", status: "listed", cause: "Threads" },
  { name: "A.three", status: "listed" },
  { name: "A.four", status: "failed", cause: "expected 1" },
];
const members = { total: 2, called: 1, uncalled: ["A.b()"] };
const REPORTS = {
  "reports/upstream.json": { tests },
  "reports/upstream-package.json": { tests: tests.slice(0, 1) },
  "reports/upstream-coverage.json": { files: { "A.ts": { executed: [1, 1, 2], missed: [2, 3, 3] } } },
  "reports/differential.json": { version: "1.0", seed: 1, calls: 5, members, documented: [], disagreements: [] },
};

const inProject = (work) =>
  inTemporaryFolder(async (root) => {
    writeFile(join(root, "generated/src/A.ts"), "");
    utimesSync(join(root, "generated/src/A.ts"), 2000, 2000);
    for (const [path, report] of Object.entries(REPORTS)) writeFile(join(root, path), JSON.stringify(report));
    await work(root);
  });

test("current results are read, and a listed test without a cause counts as failed", () =>
  inProject(async (root) => {
    const { upstream, coverage, differential, gaps } = await gatherEvidence(root, true);
    expect(gaps).toEqual([]);
    expect(upstream[0]).toEqual({
      mode: "direct",
      passed: 1,
      listed: [{ cause: "Threads", tests: ["A.two"] }],
      failed: [
        { cause: "no cause is given", tests: ["A.three"] },
        { cause: "expected 1", tests: ["A.four"] },
      ],
    });
    expect(coverage).toEqual({ "A.ts": { executed: [1, 2], missed: [3] } });
    expect(differential).toEqual([{ title: "This build", ...REPORTS["reports/differential.json"] }]);
  }));

test("a result that is old, missing, cut short or of another shape is a gap", () =>
  inProject(async (root) => {
    utimesSync(join(root, "reports/upstream.json"), 1000, 1000);
    remove(join(root, "reports/upstream-package.json"));
    writeFile(join(root, "reports/upstream-coverage.json"), '{"files":');
    writeFile(join(root, "reports/differential.json"), "{}");
    expect((await gatherEvidence(root, false)).gaps).toEqual([
      "reports/upstream.json is older than the code: `npm run test:upstream` writes it.",
      "reports/upstream-package.json is missing: `npm run test:upstream:package` writes it.",
      expect.stringContaining("Cannot read reports/upstream-coverage.json"),
      expect.stringContaining("Cannot read reports/differential.json"),
    ]);
  }));

test("the tests of an old result are run again, and their failure is a gap", () =>
  inProject(async (root) => {
    utimesSync(join(root, "reports/upstream.json"), 1000, 1000);
    const script = `node -e "fs.writeFileSync('reports/upstream.json', fs.readFileSync('reports/upstream-package.json')); process.exit(1)"`;
    writeFile(join(root, "package.json"), JSON.stringify({ scripts: { "test:upstream": script } }));
    const { upstream, gaps } = await gatherEvidence(root, true);
    expect(upstream[0]).toEqual({ mode: "direct", passed: 1, listed: [], failed: [] });
    expect(gaps).toEqual(["`npm run test:upstream` fails."]);
  }));

test("output that was edited is a gap", () =>
  inProject(async (root) => {
    const pin = { version: "1.0", hash: "0".repeat(64) };
    writeOrigin(root, { library: pin, suite: pin, flags: [] });
    writeManifest(root, pin);
    expect(outputGaps(root)).toEqual([]);
    writeFile(join(root, "generated/src/A.ts"), "// edited");
    expect(outputGaps(root)).toEqual(["The output differs from generated/manifest.json: changed generated/src/A.ts"]);
  }));

test("without output, the error says what to run", () =>
  inProject((root) => expect(gatherSubject(root)).rejects.toThrow("run `npm run regenerate` first")));
