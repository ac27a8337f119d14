import { DateTimeZone, FixedDateTimeZone, Provider } from "../../../generated/src/index.ts";
import { ZONE_LINKS } from "../../../generated/src/zone-links.ts";
import { intlZoneIds, intlZoneRules, type IntlZoneRules } from "../../jdk/host/intl-zone-rules.ts";
import { JavaObject } from "../../jdk/java/lang/Object.ts";
import { Collections } from "../../jdk/java/util/Collections.ts";
import { LinkedHashSet } from "../../jdk/java/util/HashSet.ts";
import type { JavaSet } from "../../jdk/java/util/Set.ts";
import { dispatch, type JavaType } from "../../runtime/index.ts";
import { defaultZones } from "./default-provider.ts";
import { IntlZone } from "./IntlZone.ts";
import { numericNameKey } from "./packed-format.ts";

/** These need no Intl. */
const NO_OFFSET = /^Etc\/(GMT|UTC)$/;

const zonesById = new Map<string, DateTimeZone>();

/** The host's zone of that id, or null. An older host may know it only by one of its aliases. */
export function hostZone(id: string | null, aliases: readonly string[] = []): DateTimeZone {
  if (id === "UTC") return DateTimeZone.UTC;
  let zone = zonesById.get(id!);
  if (zone || id === null) return zone ?? null!;
  if (NO_OFFSET.test(id)) {
    zone = new FixedDateTimeZone(id, id.endsWith("GMT") ? "GMT" : "UTC", 0, 0);
  } else {
    const rules = [id, ...aliases].reduce<IntlZoneRules | null>((found, name) => found ?? intlZoneRules(name), null);
    if (!rules) return null!;
    const offset = id.startsWith("Etc/") && rules.offsetAt(0);
    zone = offset ? new FixedDateTimeZone(id, numericNameKey(offset), offset, offset) : new IntlZone(id, rules);
  }
  zonesById.set(id, zone);
  return zone;
}

export class IntlZoneProvider extends JavaObject implements Provider {
  static override readonly $name: string = "org.joda.time.tz.IntlZoneProvider";
  static override readonly $interfaces: readonly JavaType[] = [Provider];

  /** For each id that Intl does not list as Joda does: the canonical id, then its aliases. */
  readonly #links = new Map<string, string[]>();
  #ids: JavaSet<string> | undefined;

  constructor(links: string) {
    super();
    for (const text of links.split(",")) {
      const region = text.split("/")[0];
      const group = text.replaceAll(" /", ` ${region}/`).split(" ");
      for (const id of group) this.#links.set(id, group);
    }
  }

  getZone$1(id: string): DateTimeZone {
    const group = this.#links.get(id);
    return hostZone(group?.[0] ?? id, group);
  }

  getZone(id?: unknown): unknown {
    return dispatch(this, "getZone", id);
  }

  getAvailableIDs(): JavaSet<string> {
    if (this.#ids) return this.#ids;
    const ids = new LinkedHashSet<string>();
    for (const id of [...intlZoneIds(), ...this.#links.keys()].sort()) ids.add(id);
    return (this.#ids = Collections.unmodifiableSet$(ids));
  }

  get $Provider(): boolean {
    return true;
  }
}

/** The embedded zones win, whichever entry point is loaded first. */
export function useHostZones(): void {
  defaultZones.makeProvider ??= () => (defaultZones.ofHost ??= new IntlZoneProvider(ZONE_LINKS));
}
