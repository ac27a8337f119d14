/** Seeded language tags, most of which a JVM does not list and the recorder never asks about. */
import fc from "fast-check";
import { currentCode } from "../../transpiler/build/locales/record/probes.ts";
import type { Jvm } from "../../transpiler/build/locales/record/jvm.ts";

const words = (text: string): string[] => text.split(" ");

/** Half of the tags are in these, since their fallback has the most rules. */
const INTRICATE_LANGUAGES = words("und xx zh yue no nb nn sr uz pa az th ja mo sh tl cnr ca be en es pt hi ar fa");
const SCRIPTS = words("Arab Cyrl Deva Grek Hans Hant Latn Mong Thai");
const REGIONS = words("001 150 419 005 EU XK CS");
const VARIANTS = words("1996 valencia VALENCIA tarask-1959acad polyton POSIX");
/** The JVM throws at one of these beside `-u-rg-`. */
const SHORT_VARIANTS = words("NY JP TH NY-WIN TH-WIN");
const KEYWORDS = words(
  "ca-buddhist ca-japanese ca-gregory ca-iso8601 ca-islamic-civil co-phonebk hc-h23 " +
    "nu-latn nu-arab nu-thai nu-roman rg-usca rg-gbzzzz rg-sgzzzz rg-twzzzz rg-bazzzz rg-nozzzz",
);

/** The language, script, country and variant of each locale that the JVM lists. */
export async function listedLocales(jvm: Jvm): Promise<string[][]> {
  const [locales] = await jvm.ask("locales", ["und"]);
  return locales.sort().map((locale) => {
    const [language, ...rest] = locale.split(",");
    return [currentCode(language) || "und", ...rest];
  });
}

export async function randomTags(jvm: Jvm, count: number, seed: number): Promise<string[]> {
  const listed = await listedLocales(jvm);
  const [countries] = await jvm.ask("countries", ["und"]);
  const sometimes = (...lists: string[][]): fc.Arbitrary<string> =>
    fc.oneof(fc.constant(""), ...lists.map((list) => fc.constantFrom("", ...list)));
  const tagsIn = (language: string): fc.Arbitrary<string> => {
    const own = (part: number): string[] => listed.filter(([code]) => code === language).map((parts) => parts[part]);
    return fc
      .tuple(
        sometimes(own(1), SCRIPTS),
        sometimes(own(2), own(2), [...countries, ...REGIONS]),
        fc.subarray(KEYWORDS, { maxLength: 2 }),
        sometimes([...VARIANTS, ...SHORT_VARIANTS]),
      )
      .filter(([, , keywords, variant]) => !SHORT_VARIANTS.includes(variant) || !`${keywords}`.includes("rg-"))
      .map(([script, country, keywords, variant]) =>
        [language, script, country, keywords.length && "u", ...keywords, variant && `x-lvariant-${variant}`]
          .filter(Boolean)
          .join("-"),
      );
  };
  const languages = [INTRICATE_LANGUAGES, [...new Set(listed.map(([language]) => language))]];
  const tags = fc.oneof(...languages.map((list) => fc.oneof(...list.map(tagsIn))));
  return fc.sample(tags, { seed, numRuns: count, unbiased: true });
}
