import { expect, test } from "vitest";
import { hashJava } from "../../transpiler/patch/member-hash.ts";
import { javaChanges } from "../../transpiler/track/java-changes.ts";
import { titleOf } from "../../transpiler/track/outline.ts";
import { zoneChanges } from "../../transpiler/track/zone-changes.ts";
import { bytesOf } from "./fixtures.ts";

const release = (version, members) => ({
  version,
  files: bytesOf({ "org/A.java": `package org; public class A<T extends Number> {\n${members}\n}` }),
});
const changes = (before, after, overrides = []) =>
  javaChanges(release("1.0", before), release("2.0", after), overrides);

test("API changes are told by kind, and private ones are not", () => {
  const { added, removed, changed, rewritten } = changes(
    `public void gone() {}  public void hidden() {}  public int wider() { return 1; }  public void old() {}
     protected void body() { a(); }  public void same() { a(); }  private void inner() {}`,
    `void hidden() {}  public long wider() throws Oops { return 1; }  /** @deprecated */ public void old() {}
     protected void body() { b(); }  @Override public void same() { /* why */ a( ); }  private void other() {}
     public <U> void fresh(T t, java.util.List<? super U> list, U... rest) {}
     public interface Nested { void run(); }  static class Internal { public void run() {} }`,
  );
  expect(added.map((entry) => [titleOf(entry), entry.signature])).toEqual([
    ["org.A.fresh(Number,List,Object[])", "public <U> void fresh(T, List<? super U>, U...)"],
    ["org.A$Nested", "public interface Nested"],
  ]);
  expect(removed.map(titleOf)).toEqual(["org.A.gone()", "org.A.hidden()"]);
  expect(changed.map(({ before, after }) => [before.signature, after.signature])).toEqual([
    ["public int wider()", "public long wider() throws Oops"],
    ["public void old()", "@Deprecated public void old()"],
  ]);
  expect(rewritten.map(titleOf)).toEqual(["org.A.body()"]);
});

test("an overridden member that moved comes with its diff, and says whether it is provided for", () => {
  const override = (name, more = {}) => ({
    kind: "replace",
    className: "org.A",
    name,
    hashes: [],
    releases: {},
    ...more,
  });
  const { moved } = changes(
    "int a = 1;\nint b = 1;\nint c = 1;\nint d = 1;\nint e = 1;",
    "int a = 2;\nint b = 2;\nint c =  1;",
    [
      override("a"),
      override("b", { hashes: [hashJava("int b = 2;")] }),
      override("c"),
      override("d"),
      override("e", { releases: { last: "1.0" } }),
    ],
  );
  expect(moved.map(({ override, isAccepted, diff }) => [override.name, isAccepted, diff])).toEqual([
    ["a", false, "-int a = 1;\n+int a = 2;"],
    ["b", true, "-int b = 1;\n+int b = 2;"],
    ["d", false, "-int d = 1;"],
    ["e", true, "-int e = 1;"],
  ]);
});

test("zone changes ignore comments, layout, spelling and the file that a zone is in", () => {
  const files = (europe, asia) => bytesOf({ "org/joda/time/tz/src/europe": europe, "org/joda/time/tz/src/asia": asia });
  const before = files(
    "Rule Sun 2000 max - Mar 1 2:00 1:00 S\nRule Old 1950 only - May 1 0 1 S\nZone Uses 1:00 Sun U%sT\nZone Moved 2:00 - +02 1912\n 2:00 - MT",
    "Zone Later 3:00 - LT 1990\n\t\t4:00 - LT\nZone Merged 5:00 - MT\nLink Uses Gone",
  );
  const after = files(
    "Rule Sun 2000 max - Apr 1 2:00 1:00 S\nZone\tUses 1:00 Sun U%sT # comment\nLink Uses Fresh",
    "Z Moved  2:00 - %z 1912 Jan 1\n 2:00 - MT\nZone Later 3:00 - LT 1990\n# comment\n\t\t4:30 - LT\nLink Later Merged",
  );
  expect(zoneChanges(before, after)).toEqual({
    zones: { added: ["Fresh"], removed: ["Gone"], changed: ["Later", "Merged"] },
    rules: { added: [], removed: ["Old"], changed: ["Sun"] },
    throughRules: ["Uses"],
  });
});
