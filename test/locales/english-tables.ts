/** Makes the modules that hold the JVM's English and root text. */
import { format } from "prettier";
import { NO_NAME } from "../../overrides/jdk/java/text/english-zone-names.ts";
import { JDK, runJava } from "./jvm.ts";

const FOLDER = "overrides/jdk/java/text";
const HEADER = `// What JDK ${JDK} prints, recorded by \`npm run locales -- record\`. Do not edit.

import type { VariantTable } from "./variant-table.ts";\n\n`;

/** `variants` starts with root and English; the rest are countries. */
function variantTable(variants: [name: string, fields: string[]][]): string {
  const rows: { countries: string[]; fields: string[] }[] = [];
  for (const [name, fields] of variants) {
    const same = rows.slice(1).find((row) => row.fields.every((field, i) => field === fields[i]));
    if (!same) rows.push({ countries: rows.length > 1 ? [name] : [], fields });
    else if (same !== rows[1]) same.countries.push(name);
  }
  const table = rows.map(({ countries, fields }, row) => {
    if (row === 0) return ["", 0, fields.join("|")];
    const changes = rows.slice(0, row).map((base) => fields.map((field, i) => (field === base.fields[i] ? "" : field)));
    const sizes = changes.map((changed) => changed.join("").length);
    const base = sizes.indexOf(Math.min(...sizes));
    return [countries.join(" "), base, changes[base].join("|").replace(/\|+$/, "")];
  });
  return JSON.stringify(table);
}

/** The text of each module, by its path. */
export async function englishModules(): Promise<Map<string, string>> {
  const variants = new Map<string, Map<string, string[]>>();
  for (const [variant, key, ...fields] of runJava("EnglishText").map((line) => line.split("\t"))) {
    if (!variants.has(variant)) variants.set(variant, new Map());
    variants.get(variant)!.set(key, fields);
  }
  const namesOf = (rows: Map<string, string[]>, id: string): string[] =>
    [0, 1, 2, 3].map((i) => (rows.get(id)?.[i] ?? "null").replace(/^(null)?$/, NO_NAME));

  const groups = new Map<string, string[]>();
  for (const id of [...variants.get("en")!.keys()].filter((key) => key !== "text").sort()) {
    const names = [...variants.values()].map((rows) => namesOf(rows, id)).join("|");
    groups.set(names, [...(groups.get(names) ?? []), id]);
  }
  const zones = [...groups.values()];
  const text = variantTable([...variants].map(([name, rows]) => [name, rows.get("text")!]));
  const zoneNames = variantTable(
    [...variants].map(([name, rows]) => [name, zones.flatMap(([id]) => namesOf(rows, id))]),
  );

  const module = (body: string): Promise<string> => format(HEADER + body, { parser: "typescript", printWidth: 120 });
  return new Map([
    [`${FOLDER}/english-text-data.ts`, await module(`export const ENGLISH_TEXT: VariantTable = ${text};`)],
    [
      `${FOLDER}/english-zone-data.ts`,
      await module(
        `export const NAMED_ZONES: readonly string[] = ${JSON.stringify(zones.map((ids) => ids.join(" ")))};\n\n` +
          `export const ENGLISH_ZONE_NAMES: VariantTable = ${zoneNames};`,
      ),
    ],
  ]);
}
