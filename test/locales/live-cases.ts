/** Has a JVM print and parse in all its locales, and in random ones that the recorder never asks about. */
import fc from "fast-check";
import { type JvmOptions, withJvm } from "../../transpiler/build/locales/record/jvm.ts";
import { currentCode, tagOf } from "../../transpiler/build/locales/record/probes.ts";
import { hasZoneNames } from "../../transpiler/build/locales/store.ts";
import { type Case, REFUSED } from "./cases.ts";
import { runAnswers } from "./jvm.ts";
import { STYLES } from "./questions.ts";

const SEED = 13;
const PATTERNS = ["d MMMM yyyy", "d MMM yyyy", "EEEE d MMMM yyyy", "yyyy-MM-dd EEE", "yyyy G", "hh:mm a"];
const FORMATS = [...STYLES.map((style) => `style:${style}`), ...PATTERNS];
const SCRIPTS = "Arab Cyrl Deva Grek Hans Hant Latn Thai".split(" ");
const ENDINGS = "1996 u-ca-buddhist u-ca-japanese u-ca-gregory u-ca-hebrew u-nu-arab u-rg-gbzzzz u-rg-chzzzz".split(
  " ",
);
const ZONES_PER_LOCALE = 12;

function unlistedTags(listed: string[][], countries: string[], count: number): string[] {
  const sometimes = (parts: string[]): fc.Arbitrary<string> => fc.oneof(fc.constant(""), fc.constantFrom(...parts));
  const tags = fc
    .tuple(
      fc.constantFrom(...listed, ["xx"]),
      sometimes(SCRIPTS),
      sometimes(countries),
      sometimes(ENDINGS),
      fc.boolean(),
    )
    .map(([[language, , own], script, country, ending, keeps]) =>
      [language || "und", script, keeps ? own : country, ending].filter(Boolean).join("-"),
    );
  return fc.sample(tags, { seed: SEED, numRuns: count, unbiased: true });
}

export interface LiveCases {
  readonly listed: Case[];
  readonly unlisted: Case[];
}

/** A JVM takes 20 ms over a locale's zone names, so only every `zoneStep`th locale has formats that show one. */
export async function liveCases(jdk: JvmOptions, zoneIds: string[], zoneStep: number): Promise<LiveCases> {
  const [release, [locales], [countries]] = await withJvm(
    jdk,
    async (jvm) => [jvm.release, await jvm.ask("locales", ["und"]), await jvm.ask("countries", ["und"])] as const,
  );
  const parts = locales.sort().map((locale) => locale.split(","));
  const listed = parts.map(([language, script, country, variant]) =>
    tagOf(currentCode(language), ["", script, country, variant]),
  );
  const tags = [...listed, ...unlistedTags(parts, countries, 400)];

  const seconds = fc.integer({ min: 946_684_800, max: 2_000_000_000 });
  const draws = fc.sample(fc.tuple(seconds, fc.constantFrom(...zoneIds)), {
    seed: SEED,
    numRuns: 9973,
    unbiased: true,
  });
  const asked = tags
    .flatMap((tag, i) => {
      const showsZones = i % zoneStep === 0;
      // docs/locales.md: a zone's name that is an offset keeps the locale's usual digits.
      const hasNames = hasZoneNames(tag.split("-")[0]) && !tag.includes("-u-nu-");
      const zoneCount = showsZones && hasNames ? ZONES_PER_LOCALE : 0;
      const formats = FORMATS.filter((format) => showsZones || !/^style:.[FL]/.test(format));
      return [...formats, ...Array<string>(zoneCount).fill("zzzz, z")].map((format) => ({
        tag,
        format,
        isListed: i < listed.length,
      }));
    })
    .map((each, i) => {
      const [second, zone] = draws[i % draws.length];
      return { ...each, millis: second * 1000, zone: each.format.startsWith("z") ? zone : "UTC" };
    });
  const answers = await runAnswers(
    jdk,
    asked.flatMap(({ tag, format, zone, millis }) =>
      ["print", "parse"].map((action) =>
        [tag, action, format.replace("style:", ""), zone, new Date(millis).toISOString()].join("\t"),
      ),
    ),
  );
  const cases: LiveCases = { listed: [], unlisted: [] };
  asked.forEach(({ isListed, ...each }, i) => {
    const [text, second] = answers.slice(2 * i, 2 * i + 2).map((answer) => (answer.startsWith("!") ? REFUSED : answer));
    const parsed = second === REFUSED ? REFUSED : `${Number(second) * 1000}`;
    cases[isListed ? "listed" : "unlisted"].push({ jdk: release, ...each, text, parsed });
  });
  return cases;
}
