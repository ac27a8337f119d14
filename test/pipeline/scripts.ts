/** A project whose scripts are mocks, for the commands that call them. */
import { onTestFinished, vi } from "vitest";
import { machine, writeTree, zip } from "./fixtures.ts";
import { withProject } from "./project.ts";

/** FAULT says how the release named by FAULTY goes wrong. */
const SCRIPT = `
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
const [stage, ...args] = process.argv.slice(2);
const { library, suite } = JSON.parse(readFileSync("upstream/lock.json"));
const write = (path, value) => writeFileSync(path, JSON.stringify(value));
if (stage === "regenerate") {
  mkdirSync("generated", { recursive: true });
  writeFileSync("generated/version", args[1] ?? library.version);
}
const fault = readFileSync("generated/version", "utf8") === process.env.FAULTY && process.env.FAULT;
if (fault === stage) { console.error("Compiling...\\nno luck in " + stage); process.exit(1); }
if (stage === "record") {
  write("upstream/suite.json", { format: 1, of: { library: library.hash, suite: suite.hash }, failures: {}, swallowing: [], tests: {} });
} else if (stage === "differential") {
  write(args[1], { version: library.version, calls: 1234, members: {}, zones: {}, disagreements: [] });
} else if (stage === "suite" && fault === "hang") {
  console.error("hanging " + process.pid);
  setInterval(() => {}, 1000);
} else if (stage !== "regenerate") {
  const assertionResults = fault === "empty" ? [] : [
    { fullName: "TestClock testNow", status: fault === "test" ? "failed" : "passed", failureMessages: ["expected 1\\n at here"] },
    { fullName: "TestClock testTick", status: "passed" },
    { fullName: "TestClock testThreads", status: "skipped" },
  ];
  write(args.at(-1).split("=")[1], { testResults: [{ assertionResults }] });
  process.exitCode = fault === "test" ? 1 : 0;
}`;

/** npm itself would take longer to start than all the rest. */
const NPM = `script=$(sed -n "s/^$3=//p" scripts.txt); shift 4; exec sh -c "$script \\"\\$@\\"" sh "$@"`;

export async function project({ hasCommands = false, hasJdk = false, regenerate = "node script.js regenerate" } = {}) {
  const m = machine();
  m.install("node");
  m.mock("npm", NPM);
  if (hasCommands) await withProject(m);
  if (hasJdk) {
    for (const program of ["java", "javac"]) m.mock(program, "exit 1");
    for (const name of ["junit:junit:3.8.2", "org.joda:joda-convert:1.9.2"]) m.serve(`${name}:jar`, zip({ a: "" }));
  }
  const scripts = {
    regenerate,
    "record-suite": "node script.js record",
    "test:upstream": "node script.js suite",
    "test:upstream:package": "node script.js package",
    "test:differential": "node script.js differential",
  };
  writeTree(m.root, {
    "package.json": '{ "type": "module" }',
    "scripts.txt": Object.entries(scripts)
      .map(([name, script]) => `${name}=${script}\n`)
      .join(""),
    "script.js": SCRIPT,
    "generated/version": "2.0",
  });
  const echo = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => echo.mockRestore());
  return m;
}

export function breakRelease(version: string, fault: string) {
  vi.stubEnv("FAULTY", version);
  vi.stubEnv("FAULT", fault);
}
