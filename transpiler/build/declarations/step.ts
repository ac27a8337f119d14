/** Writes the list of exports and their declarations. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { BuildContext, BuildStep } from "../step.ts";
import { versionsDeclaration } from "../versions.ts";
import { classText } from "./classes.ts";
import { Nullness } from "../../compiler/lower/face/nulls/nullness.ts";
import { publicClasses, Surface } from "./surface.ts";

/** Declared by hand: what comes from the JDK, and the types of the additions. */
const HAND_WRITTEN = [
  "overrides/joda/declarations/jdk.d.ts",
  "overrides/joda/declarations/locales.d.ts",
  "overrides/joda/habits/temporal-types.ts",
];

export function declarationsOf({
  root,
  library,
  compilation,
  overrides,
}: Pick<BuildContext, "root" | "library" | "compilation" | "overrides">): string {
  const sources = {
    surface: new Surface(new Set(overrides.filter(({ kind }) => kind === "remove").map(({ member }) => member))),
    nullness: new Nullness(compilation.classes, compilation.bodies),
    overrides,
  };
  return [
    `// Generated from Joda-Time ${library.version}, whose documentation it holds. See LICENSE and NOTICE.`,
    ...HAND_WRITTEN.map((path) => readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n").trim()),
    versionsDeclaration("host"),
    ...publicClasses(compilation.classes).map((symbol) => classText(symbol, sources)),
    // Without this, a declaration file exports even what is not marked so.
    "export {};\n",
  ].join("\n\n");
}

export const declarationsStep: BuildStep = {
  name: "declarations",
  async run(context) {
    const names = publicClasses(context.compilation.classes).map(({ name, targetName }) =>
      name === targetName ? name : `${targetName} as ${name}`,
    );
    await context.write(
      "generated/exports.ts",
      `// Generated: every public type of Joda-Time.\nexport { ${names.join(", ")} } from "./src/index.ts";\n`,
    );
    await context.write("dist/api.d.cts", declarationsOf(context));
  },
};
