// It needs no JDK, but is too slow for `npm test`.
import { posix } from "node:path";
import * as joda from "joda-time-ts";
import { expect, test } from "vitest";
import { writeReference } from "../../transpiler/build/reference/reference.ts";
import { inTemporaryFolder, readFolder } from "../../transpiler/support/files.ts";
import { projectRoot } from "../../transpiler/support/project.ts";

test("the reference has a page for each type, and no broken link", () =>
  inTemporaryFolder(async (folder) => {
    await writeReference(projectRoot, folder);
    const pages = new Map(Array.from(readFolder(folder), ([path, bytes]) => [path, bytes.toString()]));
    for (const name of Object.keys(joda)) expect(pages.get("index.md")).toContain(`(${name}.md)`);
    expect(pages.get("Interval.md")).toContain("overlap(interval: ReadableInterval | null): Interval | null");
    expect(pages.get("DateTime.md")).toContain("### plusMonths()");
    const targets = [...pages].flatMap(([path, text]) =>
      Array.from(text.matchAll(/\]\(([\w./-]+\.md)[#)]/g), ([, target]) => posix.join(posix.dirname(path), target)),
    );
    expect(targets.length).toBeGreaterThan(1000);
    expect(targets.filter((target) => !pages.has(target))).toEqual([]);
    expect([...pages.values()].filter((text) => text.includes("{@link"))).toEqual([]);
  }));
