import { DateTimeZone, FixedDateTimeZone, Provider } from "../../../generated/src/index.ts";
import { intlZoneIds, intlZoneRules } from "../../jdk/host/intl-zone-rules.ts";
import { JavaObject } from "../../jdk/java/lang/Object.ts";
import { Collections } from "../../jdk/java/util/Collections.ts";
import { LinkedHashSet } from "../../jdk/java/util/HashSet.ts";
import type { JavaSet } from "../../jdk/java/util/Set.ts";
import { dispatch, type JavaType } from "../../runtime/index.ts";
import { defaultZones } from "./default-provider.ts";
import { IntlZone } from "./IntlZone.ts";
import { numericNameKey } from "./packed-format.ts";

const FIXED_ID = /^(Etc\/|GMT|Greenwich|UCT|Universal|Zulu)/;

const zonesById = new Map<string, DateTimeZone>();

/** The host's zone of that id, or null. */
export function hostZone(id: string | null): DateTimeZone {
  if (id === "UTC") return DateTimeZone.UTC;
  let zone = zonesById.get(id!);
  if (zone) return zone;
  const rules = id === null ? null : intlZoneRules(id);
  if (!rules) return null!;
  if (FIXED_ID.test(rules.id)) {
    const offset = rules.offsetAt(0);
    const nameKey = offset ? numericNameKey(offset) : /GMT|Green/.test(rules.id) ? "GMT" : "UTC";
    zone = new FixedDateTimeZone(rules.id, nameKey, offset, offset);
  } else {
    zone = new IntlZone(rules);
  }
  zonesById.set(rules.id, zone);
  return zone;
}

export class IntlZoneProvider extends JavaObject implements Provider {
  static override readonly $name: string = "org.joda.time.tz.IntlZoneProvider";
  static override readonly $interfaces: readonly JavaType[] = [Provider];

  #ids: JavaSet<string> | undefined;

  getZone$1(id: string): DateTimeZone {
    return hostZone(id);
  }

  getZone(id?: unknown): unknown {
    return dispatch(this, "getZone", id);
  }

  getAvailableIDs(): JavaSet<string> {
    if (this.#ids) return this.#ids;
    const ids = new LinkedHashSet<string>();
    for (const id of intlZoneIds()) ids.add(id);
    return (this.#ids = Collections.unmodifiableSet$(ids));
  }

  get $Provider(): boolean {
    return true;
  }
}

/** The embedded zones win, whichever entry point is loaded first. */
export function useHostZones(): void {
  defaultZones.makeProvider ??= () => new IntlZoneProvider();
}
