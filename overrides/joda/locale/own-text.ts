// The text that an application gives for a locale. declarations/locales.d.ts describes it.

import { DateTimeFormat } from "../../../generated/src/index.ts";
import { IllegalArgumentException } from "../../jdk/java/lang/Throwable.ts";
import type { LocaleNames, Style, TextSource } from "../../jdk/java/text/text-sources.ts";
import type { Locale } from "../../jdk/java/util/Locale.ts";

interface Definition {
  readonly locale: Locale;
  readonly names: Partial<LocaleNames>;
  readonly styles: ReadonlyMap<string, string>;
  readonly zoneNames: ReadonlyMap<string, readonly string[]>;
}

function refuse(fault: string): never {
  throw new IllegalArgumentException(`defineLocaleText: ${fault}`);
}

function checkedNames(part: string, names: unknown, ...counts: number[]): string[] {
  const copy: unknown[] = Array.isArray(names) ? [...names] : [];
  const fits = counts.includes(copy.length) && copy.every((name) => typeof name === "string" && name);
  return fits ? (copy as string[]) : refuse(`${part} must be ${counts.join(" or ")} strings, none of them empty`);
}

function entriesOf(part: string, value: unknown): [string, unknown][] {
  if (typeof value !== "object" || !value || Symbol.iterator in value) refuse(`${part} must be a plain object`);
  return Object.entries(value).filter(([, each]) => each !== undefined);
}

function checkedStyle([style, pattern]: [string, unknown]): [string, string] {
  if (!/^(?!--)[-FLMS]{2}$/.test(style)) refuse(`"${style}" is not a style, such as "S-" or "MM"`);
  if (typeof pattern !== "string") refuse(`the style "${style}" must be a pattern`);
  DateTimeFormat.forPattern$(pattern);
  return [style, pattern];
}

function definitionOf(locale: Locale, text: unknown): Definition {
  const names: Partial<LocaleNames> = {};
  const { styles = {}, zoneNames = {}, ...lists } = Object.fromEntries(entriesOf("the text", text));
  for (const [part, list] of Object.entries(lists)) {
    if (part === "months" || part === "shortMonths") names[part] = checkedNames(part, list, 12);
    else if (part === "eras" || part === "halfDays") names[part] = checkedNames(part, list, 2);
    else if (part === "daysOfWeek" || part === "shortDaysOfWeek") {
      const days = checkedNames(part, list, 7);
      names[part === "daysOfWeek" ? "weekdays" : "shortWeekdays"] = [days.pop()!, ...days];
    } else refuse(`"${part}" is not a part of a locale's text`);
  }
  const zones = entriesOf("zoneNames", zoneNames).map(
    ([id, list]) => [id.replace(/^Etc\//, ""), checkedNames(`the names of ${id}`, list, 2, 4)] as const,
  );
  return { locale, names, styles: new Map(entriesOf("styles", styles).map(checkedStyle)), zoneNames: new Map(zones) };
}

const partsOf = (locale: Locale): string[] => [locale.getScript(), locale.getCountry(), locale.getVariant()];
const depthOf = ({ locale }: Definition): number => partsOf(locale).filter(Boolean).length;

export class OwnText implements TextSource<Partial<LocaleNames>> {
  /** The more specific first, and of those alike the later. */
  private definitions: Definition[] = [];

  defineText(locale: Locale, text: unknown): void {
    this.definitions = [definitionOf(locale, text), ...this.definitions].sort((a, b) => depthOf(b) - depthOf(a));
  }

  namesIn(locale: Locale): Partial<LocaleNames> {
    return this.definitionsFor(locale).reduce((found, { names }) => ({ ...names, ...found }), {});
  }

  patternIn(locale: Locale, dateStyle: Style, timeStyle: Style): string | undefined {
    const style = "FLMS-"[dateStyle ?? 4] + "FLMS-"[timeStyle ?? 4];
    return this.definitionsFor(locale)
      .find(({ styles }) => styles.has(style))
      ?.styles.get(style);
  }

  zoneNameIn(locale: Locale, id: string, column: number): string | undefined {
    return this.definitionsFor(locale)
      .find(({ zoneNames }) => zoneNames.get(id)?.[column])
      ?.zoneNames.get(id)![column];
  }

  private definitionsFor(wanted: Locale): Definition[] {
    const parts = partsOf(wanted);
    return this.definitions.filter(
      ({ locale }) =>
        locale.getLanguage() === wanted.getLanguage() && partsOf(locale).every((part, i) => !part || part === parts[i]),
    );
  }
}
