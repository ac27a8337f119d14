/** What a locale holds. `extensions` is in tag form, sorted, with private use last. */
export type LocaleParts = [language: string, script: string, country: string, variant: string, extensions: string];

const VARIANTS = "((?:-(?:[a-z\\d]{5,8}|\\d[a-z\\d]{3})(?![^-]))*)";
const TAG =
  "^(?:-([a-z]{2,3}(?:-[a-z]{3}\\b){0,3}|[a-z]{4,8})\\b(?:-([a-z]{4})\\b)?(?:-([a-z]{2}|\\d{3})\\b)?" +
  VARIANTS +
  "((?:-[a-wyz](?:-[a-z\\d]{2,8}\\b)+)*))?(-x(?:-[a-z\\d]{1,8}\\b)+)?";

/** Reads a BCP 47 tag as far as it is well formed, and says whether that was all of it. */
export function parseLanguageTag(tag: string): [parts: LocaleParts, whole: boolean] {
  // A subtag with any other character is ill formed as a whole.
  const text = `-${tag}`.replace(/-[^-]*[^-a-z\d][^]*/i, "");
  const [read, languages = "", script = "", country = "", variants = "", extensions = "", privateUse = ""] = RegExp(
    TAG,
    "i",
  ).exec(text)!;
  const [language, extendedLanguage] = languages.split("-");
  const [ownUse, javaVariant] = privateUse.split(/-lvariant(?=-)/i);
  const sorted = sortedGroups(extensions.toLowerCase(), /(?=-\w-)/, 2, (extension) =>
    extension[1] === "u" ? "-u" + sortedKeywords(extension.slice(2)) : extension,
  );
  return [
    [
      extendedLanguage ?? (language === "und" ? "" : language),
      script && script[0].toUpperCase() + script.slice(1).toLowerCase(),
      country,
      (variants + (javaVariant ?? "")).slice(1).replaceAll("-", "_"),
      (sorted + (ownUse.length > 2 ? ownUse.toLowerCase() : "")).slice(1),
    ],
    read.length > tag.length,
  ];
}

function sortedKeywords(text: string): string {
  const [, attributes, keywords] = /^((?:-\w{3,})*)(.*)/.exec(text)!;
  return sortedGroups(attributes, /(?=-)/, 9) + sortedGroups(keywords, /(?=-\w\w\b)/, 3);
}

/** Sorts the groups of a text, keeping the first of those that start with the same key. */
function sortedGroups(text: string, start: RegExp, keyLength: number, tidy = (group: string): string => group): string {
  const groups = text.split(start).reverse();
  return [...new Map(groups.map((group) => [group.slice(0, keyLength), tidy(group)])).values()].sort().join("");
}

/** Leaves out the parts that a tag cannot hold. A variant that is not well formed goes into private use. */
export function formatLanguageTag([language, script, country, variant, extensions]: LocaleParts): string {
  if (`${language}_${country}_${variant}` === "no_NO_NY") [language, variant] = ["nn", ""];
  const [, variants, javaVariant] = RegExp(`^${VARIANTS}((?:-[a-z\\d]{1,8}(?![^-]))*)`, "i").exec(
    "-" + variant.replaceAll("_", "-"),
  )!;
  const privateUse = javaVariant && `${/(^|-)x-/.test(extensions) ? "" : "-x"}-lvariant${javaVariant}`;
  const rest =
    (script && "-" + script) +
    (/^([A-Z]{2}|\d{3})$/.test(country) ? "-" + country : "") +
    variants +
    (extensions && "-" + extensions) +
    privateUse;
  if (/^[a-z]{2,8}$/.test(language)) return language + rest;
  return rest.startsWith("-x-") ? rest.slice(1) : "und" + rest;
}

interface Host {
  navigator?: { language?: string };
  process?: { platform?: string; env?: Record<string, string | undefined> };
}

/** The host's language. Intl comes last, since its first use takes longer than loading the whole package. */
export function hostLanguageTag(): string {
  const { navigator, process } = globalThis as Host;
  if (navigator?.language) return navigator.language;
  if (!process?.env || process.platform === "win32") {
    return globalThis.Intl ? new Intl.DateTimeFormat().resolvedOptions().locale : "en-US";
  }
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  return /^[a-z]{2,3}(_[A-Z\d]+)?\b/.exec(LC_ALL || LC_MESSAGES || LANG || "")?.[0].replace("_", "-") ?? "en-US";
}
