import { fileURLToPath } from "node:url";
import * as joda from "joda-time-ts";
import { Project } from "ts-morph";
import { expect, test } from "vitest";
import { referencePages } from "../../transpiler/commands/reference/pages.ts";

const file = new Project({ skipLoadingLibFiles: true }).addSourceFileAtPath(
  fileURLToPath(new URL("../../dist/api.d.cts", import.meta.url)),
);

test("the exported values are the declared ones", () => {
  const declared = [...file.getClasses(), ...file.getVariableDeclarations()].filter(
    (each) => each.hasExportKeyword?.() ?? true,
  );
  expect(Object.keys(joda).sort()).toEqual(declared.map((each) => each.getName()).sort());
});

test("every declared method and static field exists", () => {
  const classes = [
    ...file.getClasses().map((each) => [each, joda[each.getName()]]),
    ...file
      .getModules()
      .flatMap((outer) => outer.getClasses().map((each) => [each, joda[outer.getName()][each.getName()]])),
  ].filter(([declaration]) => declaration.getName() !== "JavaObject");
  const missing = classes.flatMap(([declaration, type]) =>
    [...declaration.getMethods().filter((method) => !method.isAbstract()), ...declaration.getStaticProperties()]
      .filter((member) => (member.isStatic() ? type : type?.prototype)?.[member.getName()] === undefined)
      .map((member) => `${declaration.getName()}.${member.getName()}`),
  );
  expect(classes.length).toBeGreaterThan(130);
  expect(missing).toEqual([]);
});

test("no internal name shows", () => {
  const code = file.getFullText().replace(/\/\*\*[^]*?\*\//g, "");
  expect(code.match(/\w*\$\w+|\w+\$|\b_\w+|\b[A-Z][a-z]\w*_[A-Z][a-z]\w*|\bany\b/g)).toBe(null);
});

test("each overload has its parameter names and Javadoc", () => {
  const overloads = file
    .getClass("DateTime")
    .getMethods()
    .filter((method) => method.getName() === "plus");
  expect(overloads.map((method) => method.getText())).toEqual([
    "plus(duration: number | bigint): DateTime;",
    "plus(duration: ReadableDuration | null): DateTime;",
    "plus(period: ReadablePeriod | null): DateTime;",
  ]);
  for (const method of overloads)
    expect(method.getJsDocs()[0].getText()).toMatch(/@param[^]*@throws ArithmeticException/);
  expect(file.getClass("DateMidnight").getJsDocs()[0].getText()).toContain("@deprecated");
});

test("the reference has a page for each type, and no broken link", () => {
  const pages = referencePages(file.getFullText());
  for (const name of Object.keys(joda)) expect(pages.get("index.md")).toContain(`(${name}.md)`);
  expect(pages.get("Interval.md")).toContain("overlap(interval: ReadableInterval | null): Interval | null");
  const targets = [...pages.values()].flatMap((text) =>
    [...text.matchAll(/\]\(([\w.]+\.md)[#)]/g)].map((match) => match[1]),
  );
  expect(targets.filter((target) => !pages.has(target))).toEqual([]);
  expect([...pages.values()].filter((text) => text.includes("{@link"))).toEqual([]);
});
