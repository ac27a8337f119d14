import { nonNull } from "../../../runtime/objects.ts";
import { RuntimeException } from "../lang/Throwable.ts";
import { JavaObject } from "../lang/Object.ts";
import type { Enumeration } from "./Enumeration.ts";
import { Locale, NEW_LANGUAGE_CODES, OLD_LANGUAGE_CODES } from "./Locale.ts";

/** The bundles of one base name: the keys, and for each suffix (`""`, `"_fr"`) its values, with 0 where it has none. */
export interface BundleFamily {
  keys: readonly string[];
  values: Readonly<Record<string, readonly (string | 0)[]>>;
}

export class MissingResourceException extends RuntimeException {
  static override readonly $name: string = "java.util.MissingResourceException";
}

/** The suffixes of the bundles that may serve a locale, the most specific first, without the root's. */
function candidateSuffixes(locale: Locale): string[] {
  const language = locale.getLanguage();
  const country = locale.getCountry();
  const nynorsk = language === "nn" || String(locale) === "no_NO_NY";
  const oldCode = OLD_LANGUAGE_CODES[NEW_LANGUAGE_CODES.indexOf(language)];
  const alias = language === "nb" ? "no" : language === "no" ? "nb" : oldCode;
  const script = locale.getScript();
  const tails = [`_${country}_${locale.getVariant()}`, `_${country}`, ""];
  const suffixesOf = (...languages: string[]): string[] =>
    [...(script ? tails.map((tail) => `_${script}${tail}`) : []), ...tails].flatMap((tail) =>
      languages.map((each) => `_${each}${tail}`),
    );
  return nynorsk ? [...suffixesOf("nn"), "_no_NO_NY", "_no_NO", "_no"] : suffixesOf(language, alias ?? language);
}

/** There is no class path to search, so bundles come from a table that the build makes. */
export class ResourceBundle extends JavaObject {
  static override readonly $name: string = "java.util.ResourceBundle";

  readonly #strings = new Map<string, string>();

  /** Java's search: the locale's own bundles, failing those the default locale's, and the root behind either. */
  static $find({ keys, values }: BundleFamily, locale: Locale): ResourceBundle {
    const available = (each: Locale): string[] =>
      candidateSuffixes(each).filter((suffix) => Object.hasOwn(values, suffix));
    let chain = available(locale);
    const isRoot = !String(locale) && !locale.getScript() && !locale.getVariant();
    if (!chain.length && !isRoot) chain = available(Locale.getDefault());
    const bundle = new ResourceBundle();
    for (const suffix of ["", ...chain.reverse()]) {
      values[suffix]?.forEach((value, i) => value === 0 || bundle.#strings.set(keys[i], value));
    }
    return bundle;
  }

  containsKey(key: string): boolean {
    return this.#strings.has(nonNull(key));
  }

  getString(key: string): string {
    if (this.containsKey(key)) return this.#strings.get(key)!;
    throw new MissingResourceException(`Can't find resource for bundle java.util.PropertyResourceBundle, key ${key}`);
  }

  getKeys(): Enumeration<string> {
    const keys = [...this.#strings.keys()];
    return { hasMoreElements: () => keys.length > 0, nextElement: () => keys.shift()! } as Enumeration<string>;
  }
}
