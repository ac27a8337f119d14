import { DateTimeZone, ZoneInfoProvider } from "../../../generated/src/index.ts";
import { hostZoneId } from "../../jdk/host/intl-zone-rules.ts";
import { ByteArrayInputStream } from "../../jdk/java/io/InputStream.ts";
import { addResourceFinder } from "../../jdk/java/lang/ClassLoader.ts";
import { type Class, classFor } from "../../jdk/java/lang/Object.ts";
import { IllegalArgumentException } from "../../jdk/java/lang/Throwable.ts";
import { useEnglishZoneNames } from "../../jdk/java/text/english-zone-names.ts";
import { BLANK } from "../../runtime/index.ts";
import { forgetLocaleText } from "../locale/text.ts";
import { defaultZones } from "./default-provider.ts";
import { hostZone } from "./IntlZoneProvider.ts";
import type { PackedZones } from "./packed-format.ts";
import { nameGroupsIn, ZoneFiles } from "./unpack.ts";

export const ZONE_FOLDER = "org/joda/time/tz/data/";

let files: () => ZoneFiles;

/** The files stand where Joda's jar has them. */
export function addToClassPath(zones: PackedZones): void {
  let unpacked: ZoneFiles | undefined;
  files = () => (unpacked ??= new ZoneFiles(zones));
  addResourceFinder((path) => {
    if (!path.startsWith(ZONE_FOLDER)) return null;
    const name = path.slice(ZONE_FOLDER.length);
    if (files().isLeftOut(name)) {
      throw new IllegalArgumentException(`The zone '${name}' is not in the option zones of the joda-time-ts plugin`);
    }
    const bytes = files().read(name);
    return bytes && new ByteArrayInputStream(bytes);
  });
}

/** Joda would make UTC the default zone of a host whose zone is newer than the embedded data, or left out of it. */
class EmbeddedZoneProvider extends ZoneInfoProvider {
  static override readonly $name: string = "org.joda.time.tz.ZoneInfoProvider";

  #hostId: string | undefined;

  override getClass(): Class<unknown> {
    return classFor(ZoneInfoProvider);
  }

  override getZone$1(id: string): DateTimeZone {
    if (files().isLeftOut(id) && id === files().targetOf(this.#host())) return hostZone(id);
    const zone = super.getZone$1(id);
    return zone === null && id?.includes("/") && id === this.#host() ? hostZone(id) : zone;
  }

  #host(): string {
    return (this.#hostId ??= hostZoneId());
  }
}

/** What importing `joda-time-ts` does. It takes over from `joda-time-ts/core`, but not from a user's provider. */
export function useEmbeddedZones(zones: PackedZones): void {
  const followsCore = defaultZones.makeProvider !== undefined;
  addToClassPath(zones);
  useEnglishZoneNames(() => nameGroupsIn(zones));
  defaultZones.makeProvider = () => new EmbeddedZoneProvider(BLANK).ZoneInfoProvider$String(ZONE_FOLDER);
  if (followsCore) forgetLocaleText();
  if (followsCore && DateTimeZone.getProvider$0() === defaultZones.ofHost) DateTimeZone.setProvider$(null!);
}
