import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { listFiles } from "../../transpiler/support/files.ts";
import { projectRoot } from "../../transpiler/support/project.ts";

const PIPELINE = [
  "support",
  "obtain",
  "compiler",
  "patch",
  "build",
  "link",
  "translate",
  "playground",
  "audit",
  "track",
];

/** A stage sees those before it. The compiler knows nothing of Joda, so it does not see `obtain`. */
function isAllowed(from: string, to: string) {
  const [own, other] = [from, to].map((path) => (path.startsWith("transpiler/") ? path.split("/")[1] : undefined));
  if (other === "commands") return false;
  if (own === undefined) return from.startsWith("test/") || other === undefined;
  if (other === undefined) return !to.startsWith("test/");
  if (own === "run.js" || own === "launch") return other === "launch";
  if (own === "compiler" && other === "obtain") return false;
  return PIPELINE.includes(other) && (own === "commands" || PIPELINE.indexOf(other) <= PIPELINE.indexOf(own));
}

const imports = ["transpiler", "overrides"].flatMap((folder) =>
  listFiles(join(projectRoot, folder))
    .filter((path) => /\.[jt]s$/.test(path))
    .flatMap((path) => {
      const from = `${folder}/${path}`;
      const found = readFileSync(join(projectRoot, from), "utf8").matchAll(/(?:from |import ?\(?)"(\.[^"]*)"/g);
      return (
        Array.from(found, ([, target]) => [from, posix.join(posix.dirname(from), target)])
          // The rest are in the text of files that a step writes.
          .filter(([, to]) => existsSync(join(projectRoot, to)))
      );
    }),
);

test("imports point from later stages to earlier ones", () => {
  expect(imports.length).toBeGreaterThan(1000);
  expect(imports.filter(([from, to]) => !isAllowed(from, to))).toEqual([]);
});

test.each([
  ["transpiler/build/a.ts", "transpiler/link/b.ts"],
  ["transpiler/compiler/a.ts", "transpiler/obtain/b.ts"],
  ["transpiler/commands/a.ts", "transpiler/commands/b.ts"],
  ["transpiler/audit/a.ts", "test/b.ts"],
  ["overrides/jdk/a.ts", "transpiler/support/b.ts"],
  ["transpiler/unplaced/a.ts", "transpiler/support/b.ts"],
])("%s may not import %s", (from, to) => expect(isAllowed(from, to)).toBe(false));
