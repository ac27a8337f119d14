/** What the facts leave unexplained. */
import type { Facts } from "./facts.ts";

type Findings = Omit<Facts, "gaps">;

function apiGaps({ api, files }: Findings): string[] {
  const missing = api.filter(({ state }) => state === "missing");
  const isListed = (name: string): boolean => missing.some((member) => member.name === name);
  const untranslated = files
    .flatMap((file) => file.classes)
    .flatMap(({ name, rows }) =>
      rows
        .filter(({ signature, java, typescript, override }) => signature && java && !typescript.length && !override)
        .map(({ signature }) => `${name}.${signature}`),
    );
  return [
    ...missing.map(({ name, reason }) => `${name} is missing: ${reason}.`),
    ...untranslated.filter((name) => !isListed(name)).map((name) => `${name} has no TypeScript and no override.`),
  ];
}

function upstreamGaps({ upstream, coverage }: Findings): string[] {
  return [
    ...(upstream.length > 0 && upstream.every(({ passed }) => passed > 0) ? [] : ["No upstream test has passed."]),
    ...(coverage.executed > 0 ? [] : ["There is no coverage of the generated code."]),
    ...upstream.flatMap(({ mode, failed }) =>
      failed.flatMap(({ cause, tests }) => tests.map((test) => `${test} fails (${mode}): ${cause}`)),
    ),
  ];
}

/** A run against another release says nothing about this one, either way. */
function differentialGaps({ differential, library }: Findings): string[] {
  const runs = differential.filter(({ version, calls }) => version === library.version && calls > 0);
  if (runs.length === 0) return [`No differential run compares Joda-Time ${library.version} with the JVM.`];
  return runs.flatMap(({ disagreements }) =>
    disagreements.map(({ expression, jvm, port }) => `${expression} gives ${port}, and ${jvm} on the JVM.`),
  );
}

export function findGaps(findings: Findings): string[] {
  return [...apiGaps(findings), ...upstreamGaps(findings), ...differentialGaps(findings)];
}
