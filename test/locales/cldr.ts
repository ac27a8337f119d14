/** Answers questions from CLDR's own data, an unpacked `cldr-dates-full`, to tell a change in CLDR from a fault of ours. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../../transpiler/support/errors.ts";
import { type Question, ZONES } from "./questions.ts";

interface Tree {
  readonly [key: string]: Tree | string | undefined;
}

const FOLDERS: Record<string, string> = { "th-TH": "th", "zh-HK": "zh-Hant-HK", "zh-TW": "zh-Hant" };
const WIDTHS: Record<string, string> = { F: "full", L: "long", M: "medium", S: "short" };

function at(tree: Tree | string | undefined, path: string): Tree | string | undefined {
  return path.split("/").reduce((node, key) => (typeof node === "object" ? node[key] : undefined), tree);
}

function read(folder: string, locale: string, file: string): Tree {
  const name = FOLDERS[locale] ?? locale;
  const path = join(folder, "main", name, `${file}.json`);
  if (!existsSync(path)) throw new UserError(`${path} does not exist: give the folder of a cldr-dates-full package.`);
  return JSON.parse(readFileSync(path, "utf8")).main[name].dates;
}

/** A pattern may come with the numbering system that it wants. */
function textAt(tree: Tree, path: string): string | undefined {
  const value = at(tree, `${path}/_value`) ?? at(tree, path);
  return typeof value === "string" ? value : undefined;
}

function patternOf(calendar: Tree, [dateStyle, timeStyle]: string): string | undefined {
  // Java's patterns have no "c", a weekday on its own, and no "B", a period of the day.
  const date = textAt(calendar, `dateFormats/${WIDTHS[dateStyle]}`)?.replace("cccc", "EEEE");
  const time = textAt(calendar, `timeFormats/${WIDTHS[timeStyle]}`)?.replace("B", "a");
  if (!date || !time) return date ?? time;
  const shorter = WIDTHS[[..."SMLF"].find((style) => style === dateStyle || style === timeStyle)!];
  const joiner =
    textAt(calendar, `dateTimeFormats-atTime/standard/${shorter}`) ?? textAt(calendar, `dateTimeFormats/${shorter}`);
  return joiner!.replace("{1}", date).replace("{0}", time);
}

function namesOf(calendar: Tree, format: string): (string | undefined)[] {
  const width = format.length === 4 ? "wide" : "abbreviated";
  const [path, keys] = {
    M: [`months/format/${width}`, "1 2 3 4 5 6 7 8 9 10 11 12"],
    E: [`days/format/${width}`, "sun mon tue wed thu fri sat"],
    G: ["eras/eraAbbr", "0 1"],
    a: ["dayPeriods/format/wide", "am pm"],
  }[format[0]]!;
  return keys.split(" ").map((key) => textAt(calendar, `${path}/${key}`));
}

function zoneNamesOf(names: Tree, { zone, format }: Question): (string | undefined)[] {
  const width = format === "z" ? "short" : "long";
  const { metazone, summer } = ZONES[zone];
  return ["January", "July"].map((month) => {
    const kind = month === summer ? "daylight" : "standard";
    const own = textAt(names, `zone/${zone === "UTC" ? "Etc/UTC" : zone}/${width}/${kind}`);
    return own ?? textAt(names, `metazone/${metazone}/${width}/${kind}`);
  });
}

/** For each question an answer per input, undefined where CLDR has none. */
export function cldrAnswerer(folder: string, locale: string): (question: Question) => (string | undefined)[] {
  const calendar = at(read(folder, locale, "ca-gregorian"), "calendars/gregorian") as Tree;
  const zones = read(folder, locale, "timeZoneNames").timeZoneNames as Tree;
  const answers = (question: Question): (string | undefined)[] => {
    if (question.topic === "names") return namesOf(calendar, question.format);
    if (question.topic === "patterns") return [patternOf(calendar, question.format)];
    return question.topic === "zones" ? zoneNamesOf(zones, question) : [];
  };
  return (question) => answers(question).map((text) => text?.replace(/[\u2009\u202f]/g, " "));
}
