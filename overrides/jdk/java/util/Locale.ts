import { stringHash } from "../../../runtime/natives.ts";
import { nonNull } from "../../../runtime/objects.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { JavaObject } from "../lang/Object.ts";
import { formatLanguageTag, hostLanguageTag, type LocaleParts, parseLanguageTag } from "./language-tags.ts";

/** Languages whose ISO code has changed. A locale holds the new code, and a resource bundle may have either. */
export const OLD_LANGUAGE_CODES: readonly string[] = ["iw", "ji", "in"];
export const NEW_LANGUAGE_CODES: readonly string[] = ["he", "yi", "id"];

let defaultLocale: Locale | undefined;
/** The latest tags given as arguments: reading one takes longer than printing a date. */
const localesByTag = /* @__PURE__ */ new Map<unknown, Locale>();

function hashOf(parts: LocaleParts): int {
  return parts.reduce((hash, part, i) => (i < 4 ? (hash * 31 + stringHash(part)) | 0 : hash ^ stringHash(part)), 0);
}

/** A language, with an optional country and variant: `java.util.Locale`. */
export class Locale extends JavaObject implements Serializable {
  static override readonly $name: string = "java.util.Locale";
  static override readonly $interfaces: readonly JavaType[] = [Serializable];

  static readonly ROOT: Locale = new Locale("");
  static readonly ENGLISH: Locale = new Locale("en");
  static readonly FRENCH: Locale = new Locale("fr");
  static readonly GERMAN: Locale = new Locale("de");
  static readonly ITALIAN: Locale = new Locale("it");
  static readonly JAPANESE: Locale = new Locale("ja");
  static readonly KOREAN: Locale = new Locale("ko");
  static readonly CHINESE: Locale = new Locale("zh");
  static readonly SIMPLIFIED_CHINESE: Locale = new Locale("zh", "CN");
  static readonly TRADITIONAL_CHINESE: Locale = new Locale("zh", "TW");
  static readonly FRANCE: Locale = new Locale("fr", "FR");
  static readonly GERMANY: Locale = new Locale("de", "DE");
  static readonly ITALY: Locale = new Locale("it", "IT");
  static readonly JAPAN: Locale = new Locale("ja", "JP");
  static readonly KOREA: Locale = new Locale("ko", "KR");
  static readonly UK: Locale = new Locale("en", "GB");
  static readonly US: Locale = new Locale("en", "US");
  static readonly CANADA: Locale = new Locale("en", "CA");
  static readonly CANADA_FRENCH: Locale = new Locale("fr", "CA");
  static readonly CHINA: Locale = Locale.SIMPLIFIED_CHINESE;
  static readonly PRC: Locale = Locale.SIMPLIFIED_CHINESE;
  static readonly TAIWAN: Locale = Locale.TRADITIONAL_CHINESE;

  private parts: LocaleParts;
  private hash: int;

  /** Takes the codes as they are, like Java. For a tag such as `"fr-CA"` use `forLanguageTag`. */
  constructor(language: string, country: string = "", variant: string = "") {
    super();
    for (const part of [language, country, variant]) {
      if (typeof nonNull(part) !== "string") throw new TypeError(`Locale takes strings, not ${String(part)}`);
    }
    language = language.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
    language = NEW_LANGUAGE_CODES[OLD_LANGUAGE_CODES.indexOf(language)] ?? language;
    country = country.replace(/[a-z]/g, (letter) => letter.toUpperCase());
    const name = `${language}_${country}_${variant}`;
    const extensions = name === "ja_JP_JP" ? "u-ca-japanese" : name === "th_TH_TH" ? "u-nu-thai" : "";
    this.parts = [language, "", country, variant, extensions];
    this.hash = hashOf(this.parts);
  }

  /** The locale of a BCP 47 tag. As in Java, the first ill-formed subtag and all after it are ignored. */
  static forLanguageTag(languageTag: string): Locale {
    const [[language, script, country, variant, extensions]] = parseLanguageTag(nonNull(languageTag));
    const locale = new Locale(language, country, variant);
    locale.parts[1] = script;
    if (extensions) locale.parts[4] = extensions;
    locale.hash = hashOf(locale.parts);
    return locale;
  }

  /** @internal */
  static $from(value: unknown): Locale | undefined {
    const known = localesByTag.get(value);
    if (known) return known;
    // Not every host has Intl.Locale.
    if (typeof value !== "string" && {}.toString.call(value) !== "[object Intl.Locale]") return undefined;
    const tag = String(value);
    if (!localesByTag.has(tag) && parseLanguageTag(tag)[1]) {
      if (localesByTag.size >= 64) localesByTag.clear();
      localesByTag.set(tag, Locale.forLanguageTag(tag));
    }
    return localesByTag.get(tag);
  }

  /** The host's locale, until `setDefault` is called. */
  static getDefault(): Locale {
    return (defaultLocale ??= Locale.forLanguageTag(hostLanguageTag()));
  }

  /** Sets the locale that is used where none is given. */
  static setDefault(newLocale: Locale): void {
    const locale = nonNull(newLocale) instanceof Locale ? newLocale : Locale.$from(newLocale);
    if (!locale) throw new TypeError(`Locale.setDefault takes a locale or a language tag, not ${String(newLocale)}`);
    defaultLocale = locale;
  }

  /** The languages with a two-letter code that the host has text for. Intl cannot list its locales. */
  static getAvailableLocales(): Locale[] {
    const letters = [..."abcdefghijklmnopqrstuvwxyz"];
    const codes = letters.flatMap((first) => letters.map((second) => first + second));
    return (globalThis.Intl?.DateTimeFormat.supportedLocalesOf(codes) ?? ["en"]).map(Locale.forLanguageTag);
  }

  getLanguage(): string {
    return this.parts[0];
  }

  getScript(): string {
    return this.parts[1];
  }

  getCountry(): string {
    return this.parts[2];
  }

  getVariant(): string {
    return this.parts[3];
  }

  hasExtensions(): boolean {
    return this.parts[4] !== "";
  }

  /** The BCP 47 tag, which `forLanguageTag` and `Intl` read. */
  toLanguageTag(): string {
    return formatLanguageTag(this.parts);
  }

  /** @internal */
  toJSON(): string {
    return this.toLanguageTag();
  }

  override equals(other: unknown): boolean {
    return this === other || (other instanceof Locale && this.parts.every((part, i) => part === other.parts[i]));
  }

  override hashCode(): int {
    return this.hash;
  }

  /** @internal */
  get $hasFixedHash(): boolean {
    return true;
  }

  /** Java's form, such as `fr_CA` or `zh_TW_#Hant`. */
  override toString(): string {
    const [language, script, country, variant, extensions] = this.parts;
    if (!language && !country) return "";
    const extras = script && extensions ? `${script}_${extensions}` : script + extensions;
    const tail = (variant && "_" + variant) + (extras && "_#" + extras);
    return country || tail ? `${language}_${country}${tail}` : language;
  }
}
