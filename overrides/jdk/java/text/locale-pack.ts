import { IllegalArgumentException, IllegalStateException } from "../lang/Throwable.ts";
import type { Locale } from "../util/Locale.ts";
import {
  groupOfZone,
  inDigits,
  keywordOf,
  localeKeys,
  recordedNames,
  recordedPattern,
  recordedZoneName,
} from "./recorded-text.ts";
import type { LocaleNames, Style, TextSource } from "./text-sources.ts";
import { lookUp, NO_LANGUAGE } from "./text-table.ts";

/** Format 1 has no `digits` or `numberingSystems`: each locale's zone names are in its usual digits. */
export const PACK_FORMAT = 2;
/** Every language has the names of these, since the full and long styles of a time in UTC need them. */
export const UTC_ZONES: readonly string[] = ["UTC", "GMT"];

export interface PackedZoneNames {
  /** Each is the ids, joined by spaces, of zones that have the same names. */
  readonly groups: readonly string[];
  /** Rows that go before those of each language. */
  readonly sharedRows: string;
  /** The zero of each value of `-u-nu-` that the JVM knows. */
  readonly numberingSystems?: Readonly<Record<string, string>>;
}

type LanguageTables = readonly [names: string, patterns: string, utcNames: string, digits?: string];

/** Users keep the packs that they have recorded, so a change here needs a new `PACK_FORMAT`. */
export interface LocalePack {
  readonly format: number;
  /** As in `JDK 17.0.15`. Packs go together only if it is the same. */
  readonly source: string;
  readonly readsRegion: boolean;
  /** Whether it has all the JVM's languages, so that any other gets root's text. */
  readonly isComplete: boolean;
  /** Root is the empty string. */
  readonly languages: Readonly<Record<string, LanguageTables>>;
  readonly zones?: PackedZoneNames;
  /** By language. */
  readonly zoneNames?: Readonly<Record<string, string>>;
}

function packKeys(locale: Locale, readsRegion: boolean): string[] {
  const keys = localeKeys(locale, readsRegion);
  return locale.getLanguage() ? keys : [...keys.map((key) => NO_LANGUAGE + key), ...keys];
}

/** The packs of one JVM. */
export class LoadedPacks implements TextSource {
  private readonly packs: LocalePack[] = [];
  /** A name keeps alive the whole text that it was cut from, so each locale's row is cut only once. */
  private readonly zoneRows = new Map<string, string[]>();

  addPack(pack: LocalePack): void {
    if (typeof pack?.source !== "string" || !pack.languages) {
      throw new TypeError("useLocalePack takes the `pack` that a module of joda-time-ts/locales exports");
    }
    if (pack.format !== 1 && pack.format !== PACK_FORMAT) {
      throw new IllegalArgumentException(
        `The locale pack of ${pack.source} has format ${pack.format}, and this joda-time-ts reads formats up to ${PACK_FORMAT}`,
      );
    }
    const { source } = this.packs[0] ?? pack;
    if (source !== pack.source) {
      throw new IllegalStateException(
        `A locale pack of ${pack.source} cannot be used beside those of ${source}. ` +
          "Import the packs of one JDK, or call resetLocaleText() before changing to another.",
      );
    }
    if (!this.packs.includes(pack)) this.packs.push(pack);
  }

  namesIn(locale: Locale): LocaleNames | undefined {
    const found = this.textOf(locale);
    return found && recordedNames(found.tables[0], found.keys);
  }

  patternIn(locale: Locale, dateStyle: Style, timeStyle: Style): string | undefined {
    const found = this.textOf(locale);
    return found && recordedPattern(found.tables[1], found.keys, dateStyle, timeStyle);
  }

  zoneNameIn(locale: Locale, id: string, column: number): string | null | undefined {
    const found = this.textOf(locale);
    if (!found) return undefined;
    const { language, tables } = found;
    const keys = packKeys(locale, false);
    if (UTC_ZONES.includes(id)) return recordedZoneName(lookUp(tables[2], keys)!, UTC_ZONES.indexOf(id), column);
    const pack = this.packs.find(({ zoneNames = {} }) => Object.hasOwn(zoneNames, language));
    if (!pack) return undefined;
    const { groups, sharedRows, numberingSystems } = pack.zones!;
    const rowKey = `${language} ${keys[0]}`;
    if (!this.zoneRows.has(rowKey))
      this.zoneRows.set(rowKey, lookUp(`${sharedRows}\n${pack.zoneNames![language]}`, keys)!);
    const name = recordedZoneName(this.zoneRows.get(rowKey)!, groupOfZone(groups, id), column);
    if (!name || !numberingSystems) return name;
    const [ownZero] = lookUp(pack.languages[language][3]!, found.keys)!;
    return inDigits(name, numberingSystems[keywordOf(locale, "nu")] ?? ownZero);
  }

  private textOf(locale: Locale): { language: string; tables: LanguageTables; keys: string[] } | undefined {
    const own = this.packs.find(({ languages }) => Object.hasOwn(languages, locale.getLanguage()));
    const pack = own ?? this.packs.find(({ isComplete }) => isComplete);
    const language = own ? locale.getLanguage() : "";
    return pack && { language, tables: pack.languages[language], keys: packKeys(locale, pack.readsRegion) };
  }
}
