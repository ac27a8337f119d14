// The package through React Native's Babel preset, run by Hermes 0.12, which has no Intl.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { load, project, succeed, tools } from "./project.ts";

const BINARIES = { linux: "linux64-bin/hermes", darwin: "osx-bin/hermes", win32: "win64-bin/hermes.exe" };

// One case prints French, which needs a pack here.
const ENTRY = `require("joda-time-ts/locales/jdk17/fr");
const outcomes = require("./outcomes.cjs");
print(JSON.stringify({ cases: outcomes.cases(), samples: outcomes.samples() }));`;

/** As Metro does, each module goes through Babel before they are joined. */
const babel = {
  name: "babel",
  setup({ onLoad }) {
    onLoad({ filter: /installed[\\/].*js$/ }, ({ path }) => {
      const options = { filename: path, cwd: tools, presets: ["module:@react-native/babel-preset"], compact: false };
      return { contents: load("@babel/core").transformSync(readFileSync(path, "utf8"), options).code };
    });
  },
};

test("Hermes gives the JVM's results, and does with every class what Node does", async () => {
  writeFileSync(join(project, "native.cjs"), ENTRY);
  await build({
    entryPoints: ["native.cjs"],
    absWorkingDir: project,
    outfile: "native-bundle.js",
    bundle: true,
    conditions: ["react-native"],
    plugins: [babel],
    logLevel: "error",
  });
  const hermes = join(tools, "node_modules/hermes-engine-cli", BINARIES[process.platform]);
  const { cases, samples } = JSON.parse(await succeed(hermes, ["-w", "-O0", "native-bundle.js"]));
  const outcomes = load("./outcomes.cjs");
  expect(cases).toEqual(outcomes.expected);
  expect(samples).toEqual(outcomes.samples());
});
