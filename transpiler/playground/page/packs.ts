/** The JDKs' text. Each pack waits in the page as JSON, and is read when its JDK is chosen. */
import { type LocalePack, resetLocaleText, useLocalePack } from "joda-time-ts";

const holders = new Map(
  Array.from(document.querySelectorAll<HTMLElement>("script[data-jdk]"), (script) => [script.dataset.jdk!, script]),
);

export const JDKS: readonly string[] = [...holders.keys()];

/** What the page reads of a pack. */
interface Contents {
  readonly languages: object;
  readonly zoneNames?: object;
}

let current: { jdk: string; pack: LocalePack & Contents } | undefined;

/** Gives the languages of the JDK. */
export function useJdk(jdk: string): string[] {
  if (current?.jdk !== jdk) {
    current = { jdk, pack: JSON.parse(holders.get(jdk)!.textContent!) };
    resetLocaleText();
    useLocalePack(current.pack);
  }
  return Object.keys(current.pack.languages).filter(Boolean);
}

/** The smallest import that has the chosen JDK's text for a language. */
export function packFor(language: string, needsZoneNames: boolean): string {
  const { jdk, pack } = current!;
  const whole = `joda-time-ts/locales/jdk${jdk}`;
  if (!language || !Object.hasOwn(pack.languages, language)) return whole;
  return needsZoneNames && hasZoneNames(language) ? `${whole}/zones/${language}` : `${whole}/${language}`;
}

export const hasZoneNames = (language: string): boolean => Object.hasOwn(current!.pack.zoneNames ?? {}, language);
