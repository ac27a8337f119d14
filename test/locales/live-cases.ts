/** Has a JVM print and parse in all its locales, and in some that it does not list. */
import fc from "fast-check";
import { type JvmOptions, withJvm } from "../../transpiler/build/locales/record/jvm.ts";
import { tagOf } from "../../transpiler/build/locales/record/probes.ts";
import { type Case, REFUSED } from "./cases.ts";
import { runAnswers } from "./jvm.ts";
import { STYLES } from "./questions.ts";
import { listedLocales, randomTags } from "./random-tags.ts";
import { namesZones } from "./sweep.ts";

const PATTERNS = ["d MMMM yyyy", "d MMM yyyy", "EEEE d MMMM yyyy", "yyyy-MM-dd EEE", "yyyy G", "hh:mm a"];
const FORMATS = [...STYLES.map((style) => `style:${style}`), ...PATTERNS];
const ZONE_FORMAT = "zzzz, z";
const ZONES_PER_LOCALE = 12;
const RANDOM_TAGS = 400;

/** On some JDK, each of these falls back by a rule of its own. */
export const ODD_TAGS = (
  "zh-SG-1996 zh-HK-x-a zh-NL-u-rg-sgzzzz zh-AS zh-Hans-IT uz-Arab-1996 sr-Latn-1996 sr-BA-u-rg-auzzzz yue-CN-1996 " +
  "no-u-co-phonebk no-u-rg-gbzzzz nb-NO-x-lvariant-NY no-NO-x-lvariant-NY-WIN mo-1996 tl-x-a cnr jw und-Latn " +
  "und-u-rg-gbzzzz th-TH-u-ca-iso8601 th-TH-x-lvariant-TH-WIN ar-JO ar-EG-u-nu-latn ar-EG-u-rg-mazzzz de-u-nu-thai " +
  "und-u-nu-arab en-1996-u-nu-arab th-TH-u-ca-gregory-x-lvariant-TH ms-ID fr-CA"
).split(" ");
const ODD_FORMATS = ["style:FF", "style:SS", "G MMM EEE a"];
/** Their names are offsets, or are made from that of a city. */
const ODD_ZONES = ["Asia/Atyrau", "Europe/Saratov", "Asia/Tehran"];

type Question = Pick<Case, "tag" | "format"> & { zone?: string; group: keyof LiveCases };

export type LiveCases = Record<"listed" | "random" | "odd", Case[]>;

function questionsFor(tag: string, group: keyof LiveCases): Question[] {
  const isOdd = group === "odd";
  const zones = isOdd ? ODD_ZONES : Array<undefined>(ZONES_PER_LOCALE).fill(undefined);
  return [
    ...(isOdd ? ODD_FORMATS : FORMATS).map((format) => ({ tag, format, zone: "UTC", group })),
    ...(namesZones(tag) ? zones : []).map((zone) => ({ tag, format: ZONE_FORMAT, zone, group })),
  ];
}

export async function liveCases(jdk: JvmOptions, zoneIds: string[], seed: number): Promise<LiveCases> {
  const [release, listed, random] = await withJvm(
    jdk,
    async (jvm) => [jvm.release, await listedLocales(jvm), await randomTags(jvm, RANDOM_TAGS, seed)] as const,
  );
  const seconds = fc.integer({ min: 946_684_800, max: 2_000_000_000 });
  const draws = fc.sample(fc.tuple(seconds, fc.constantFrom(...zoneIds)), { seed, numRuns: 9973, unbiased: true });
  const asked = [
    ...listed.flatMap(([language, script, country, variant]) =>
      questionsFor(tagOf(language, ["", script, country, variant]), "listed"),
    ),
    ...random.flatMap((tag) => questionsFor(tag, "random")),
    ...ODD_TAGS.flatMap((tag) => questionsFor(tag, "odd")),
  ].map((each, i) => {
    const [second, zone] = draws[i % draws.length];
    return { ...each, millis: second * 1000, zone: each.zone ?? zone };
  });
  const answers = await runAnswers(
    jdk,
    asked.flatMap(({ tag, format, zone, millis }) =>
      [format === ZONE_FORMAT ? "print-alone" : "print", "parse"].map((action) =>
        [tag, action, format.replace("style:", ""), zone, new Date(millis).toISOString()].join("\t"),
      ),
    ),
  );
  const cases: LiveCases = { listed: [], random: [], odd: [] };
  asked.forEach(({ group, ...each }, i) => {
    const [text, second] = answers.slice(2 * i, 2 * i + 2).map((answer) => (answer.startsWith("!") ? REFUSED : answer));
    const parsed = second === REFUSED ? REFUSED : `${Number(second) * 1000}`;
    cases[group].push({ jdk: release, ...each, text, parsed });
  });
  return cases;
}
