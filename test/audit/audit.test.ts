import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { audit } from "../../transpiler/audit/report/audit.ts";
import { writeSite } from "../../transpiler/audit/report/page/site.ts";
import { inTemporaryFolder, readFolder } from "../../transpiler/support/files.ts";
import { clockEvidence, clockSubject, packagedClock } from "./fixture.ts";

let subject, evidence, facts;

beforeAll(async () => {
  subject = await clockSubject();
  evidence = clockEvidence(subject);
  facts = audit(subject, evidence);
});

const rowOf = (title) => facts.files[0].classes[0].rows.find((row) => row.title === title);
const textOf = (side, ranges) => {
  const lines = subject.sources.get("demo/Clock")[side].split("\n");
  return ranges.flatMap(([first, last]) => lines.slice(first - 1, last)).join("\n");
};

test("each public member is present, overridden or left out with a reason", () => {
  expect(facts.gaps).toEqual([]);
  expect(facts.api).toHaveLength(10);
  expect(facts.api.filter(({ state }) => state !== "present")).toEqual([
    { kind: "method", name: "demo.Clock.save()", state: "left out", reason: "There are no files." },
    { kind: "method", name: "demo.Clock.tick()", state: "overridden", reason: "The host ticks <b>itself</b>." },
    { kind: "method", name: "demo.Clock.twice(int)", state: "overridden", reason: "Zero is common." },
  ]);
  expect(facts.members.replacedOrRemoved).toBe(2);
});

test.each([
  ["plus(long,String[])", "1001"],
  ["plus(int)", "2002"],
  ["hidden()", "3003"],
])("%s stands beside its own translation", (title, number) => {
  const { java, typescript } = rowOf(title);
  expect(textOf("java", [java]).match(/\d{4}/g)).toEqual([number]);
  expect(textOf("typescript", typescript).match(/\d{4}/g)).toEqual([number]);
});

test("a fast path shows the body that it falls back to, and an addition has no Java", () => {
  expect(rowOf("twice(int)").typescript).toHaveLength(2);
  expect(rowOf("toJSON")).toMatchObject({ role: "support", override: { kind: "add", reason: "A habit." } });
  expect(rowOf("toJSON").java).toBeUndefined();
});

test("a member is untested when none of its statements is executed", () => {
  expect(facts.files[0].classes[0].rows.filter((row) => row.untested).map((row) => row.title)).toEqual(["plus(int)"]);
  expect(facts.coverage).toEqual({ lines: 2, executed: 1 });
});

describe("a gap is found", () => {
  const gapsWith = (subjectChange, evidenceChange = {}) =>
    audit({ ...subject, ...subjectChange }, { ...evidence, ...evidenceChange }).gaps;
  const without = (title) => {
    const { java, typescript } = subject.sources.get("demo/Clock");
    const cut = typescript.replace(textOf("typescript", rowOf(title).typescript), "");
    return { sources: new Map([...subject.sources, ["demo/Clock", { java, typescript: cut }]]) };
  };

  test("for a member that only the jar has", () => {
    const members = [...subject.jar.members, { kind: "method", className: "demo.Clock", signature: "plus(long)" }];
    expect(gapsWith({ jar: { ...subject.jar, members } })).toEqual([
      "demo.Clock.plus(long) is missing: the compiler did not find it in the sources.",
    ]);
  });

  test("for a member that the generated file lacks, public or not", () => {
    expect(gapsWith(without("plus(int)"))).toEqual(["demo.Clock.plus(int) is missing: it is not in generated/src."]);
    expect(gapsWith(without("hidden()"))).toEqual(["demo.Clock.hidden() has no TypeScript and no override."]);
  });

  test("for a method, a field or a class that the package lacks", () => {
    const Clock = packagedClock();
    delete Clock.prototype.tick;
    delete Clock.NAME;
    delete Clock.Hand;
    expect(gapsWith({ exports: { Clock } }).map((gap) => gap.split(" is missing: the built package")[0])).toEqual([
      "demo.Clock$Hand",
      "demo.Clock$Hand.<init>(demo.Clock,int)",
      "demo.Clock.NAME",
      "demo.Clock.tick()",
    ]);
  });

  test("for an upstream test that fails, and for a run without tests or coverage", () => {
    const failed = [{ cause: "expected 1", tests: ["TestClock.testTick"] }];
    expect(gapsWith({}, { upstream: [{ ...evidence.upstream[0], failed }] })).toEqual([
      "TestClock.testTick fails (direct): expected 1",
    ]);
    expect(gapsWith({}, { upstream: [], coverage: {} })).toEqual([
      "No upstream test has passed.",
      "There is no coverage of the generated code.",
    ]);
  });

  test("for a disagreement with the JVM, and when only another release was compared", () => {
    const [run] = evidence.differential;
    const disagreements = [{ expression: "new Clock().tick()", jvm: "1", port: "4004" }];
    expect(gapsWith({}, { differential: [{ ...run, disagreements }] })).toEqual([
      "new Clock().tick() gives 4004, and 1 on the JVM.",
    ]);
    expect(gapsWith({}, { differential: [{ ...run, version: "0.9" }] })).toEqual([
      "No differential run compares Joda-Time 1.0 with the JVM.",
    ]);
  });

  test("for whatever went wrong in gathering", () => {
    expect(gapsWith({ gaps: ["edited"] }, { gaps: ["unread"] })).toEqual(["edited", "unread"]);
  });
});

test("the JSON holds the facts, and a report that cannot be finished leaves the last one", () =>
  inTemporaryFolder(async (root) => {
    const folder = join(root, "fidelity");
    writeSite(folder, facts, ({ path }) => subject.sources.get(path));
    expect(JSON.parse(readFileSync(join(folder, "fidelity.json"), "utf8"))).toEqual(facts);
    const before = readFolder(root);
    const fail = () => {
      throw new Error("unreadable");
    };
    expect(() => writeSite(folder, { ...facts, gaps: ["new"] }, fail)).toThrow("unreadable");
    expect(readFolder(root)).toEqual(before);
  }));
