/** Holds the built package to a JVM's cases. */
import * as joda from "joda-time-ts";
import { type Case, lineOf, REFUSED, replay } from "./cases.ts";

export const ZONE_IDS: string[] = [...joda.DateTimeZone.getAvailableIDs()];

export async function usePack(name: string): Promise<void> {
  joda.resetLocaleText();
  joda.useLocalePack((await import(`joda-time-ts/locales/${name}`)).pack);
}

function faults(cases: readonly Case[], isFault: (jvm: Case, port: Case) => boolean): string[] {
  return cases.flatMap((jvm) => {
    const port = replay(joda, jvm);
    return isFault(jvm, port) ? [`${lineOf(jvm)}\n${lineOf(port)}`] : [];
  });
}

/** The cases that the package prints or reads otherwise than the JVM: the JVM's line, then ours. */
export function differing(cases: readonly Case[]): string[] {
  return faults(cases, (jvm, port) => port.text !== jvm.text || port.parsed !== jvm.parsed);
}

/** The cases whose text the package reads, and not as the JVM does. */
export function misread(cases: readonly Case[]): string[] {
  return faults(cases, (jvm, port) => port.parsed !== REFUSED && port.parsed !== jvm.parsed);
}

/** The cases whose text only the JVM can read. */
export function refused(cases: readonly Case[]): string[] {
  return faults(cases, (jvm, port) => port.parsed === REFUSED && jvm.parsed !== REFUSED);
}
