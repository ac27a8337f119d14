/** From a recording to the pack that ships, and to the text of a module that loads it. */
import { type LocalePack, PACK_FORMAT } from "../../../overrides/jdk/java/text/locale-pack.ts";
import { encodeRows, encodeTable, rowsOf } from "./encode.ts";
import { mapValues, type Recording } from "./recording.ts";

export function packOf(recording: Recording, isComplete: boolean): LocalePack {
  const { source, readsRegion, numberingSystems, names, patterns, utcNames, digits, zones } = recording;
  const languages = mapValues(names, (table, language): [string, string, string, string] => [
    encodeTable(table),
    encodeTable(patterns.get(language)!),
    encodeTable(utcNames.get(language)!),
    encodeTable(digits.get(language)!),
  ]);
  const text = { format: PACK_FORMAT, source, readsRegion, isComplete, languages: Object.fromEntries(languages) };
  if (zones.tables.size === 0) return text;
  // Most abbreviations are the same in every language.
  const [first] = zones.tables.values();
  const shared = [{ ...rowsOf(first)[0], keys: [] }];
  return {
    ...text,
    zones: { groups: zones.groups, sharedRows: encodeRows(shared), numberingSystems },
    zoneNames: Object.fromEntries(mapValues(zones.tables, (table) => encodeRows(rowsOf(table), shared))),
  };
}

export function creditOf({ source }: LocalePack): string {
  return `// The text of ${source}. Its locale data is from Unicode CLDR and the JDK: see joda-time-ts/dist/locales/NOTICE.txt.`;
}

export interface ModuleParts {
  /** Where `useLocalePack` is imported from. */
  readonly library: string;
  readonly imports?: readonly string[];
  /** The code for the pack, where that is not its JSON. */
  readonly value?: string;
}

export function esModuleOf(
  pack: LocalePack,
  { library, imports = [], value = JSON.stringify(pack) }: ModuleParts,
): string {
  const head = [creditOf(pack), `import { useLocalePack } from "${library}";`, ...imports];
  return `${head.join("\n")}\n\nexport const pack = ${value};\n\nuseLocalePack(pack);\n`;
}

export function commonJsModuleOf(pack: LocalePack, library: string): string {
  return `${creditOf(pack)}\nexports.pack = ${JSON.stringify(pack)};\n\nrequire("${library}").useLocalePack(exports.pack);\n`;
}
