/** Writes the list of exports and their declarations. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Nullness } from "../../compiler/lower/face/nulls/nullness.ts";
import type { BuildContext, BuildStep } from "../step.ts";
import { versionsDeclaration } from "../versions.ts";
import { classText, type Sources } from "./classes.ts";
import { subclassingText } from "./subclassing.ts";
import { publicClasses, Surface } from "./surface.ts";

/** Declared by hand: what comes from the JDK, and the types of the additions. */
const HAND_WRITTEN = [
  "overrides/joda/declarations/jdk.d.ts",
  "overrides/joda/declarations/locales.d.ts",
  "overrides/joda/habits/temporal-types.ts",
];

/** What the declarations use beyond ES5, so that they compile whatever `lib` a project has. */
const LIBS = ["es2015.collection", "es2015.iterable", "es2015.symbol.wellknown", "es2020.intl"];

function declarationsOf({ root, library, compilation }: BuildContext, sources: Sources): string {
  return [
    LIBS.map((name) => `/// <reference lib="${name}" />`).join("\n"),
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
    const { compilation, overrides } = context;
    const classes = publicClasses(compilation.classes);
    const names = classes.map(({ name, targetName }) => (name === targetName ? name : `${targetName} as ${name}`));
    await context.write(
      "generated/exports.ts",
      `// Generated: every public type of Joda-Time.\nexport { ${names.join(", ")} } from "./src/index.ts";\n`,
    );
    const sources = {
      surface: new Surface(new Set(overrides.filter(({ kind }) => kind === "remove").map(({ member }) => member))),
      nullness: new Nullness(compilation.classes, compilation.bodies),
      overrides,
      hasOptionalProtected: true,
    };
    const declarations = declarationsOf(context, sources);
    await context.write("dist/api.d.cts", declarations);
    await context.write("dist/subclassing.d.cts", subclassingText(classes, sources, declarations));
  },
};
