import { DateTimeZone, ZoneInfoProvider } from "../../../generated/src/index.ts";
import { hostZoneId } from "../../jdk/host/intl-zone-rules.ts";
import { ByteArrayInputStream } from "../../jdk/java/io/InputStream.ts";
import { addResourceFinder } from "../../jdk/java/lang/ClassLoader.ts";
import { type Class, classFor } from "../../jdk/java/lang/Object.ts";
import { useEnglishZoneNames } from "../../jdk/java/text/english-zone-names.ts";
import { BLANK } from "../../runtime/index.ts";
import { forgetLocaleText } from "../locale/text.ts";
import { defaultZones } from "./default-provider.ts";
import { hostZone, IntlZoneProvider } from "./IntlZoneProvider.ts";
import type { PackedZones } from "./packed-format.ts";
import { nameGroupsIn, ZoneFiles } from "./unpack.ts";

export const ZONE_FOLDER = "org/joda/time/tz/data/";

/** The files stand where Joda's jar has them. */
export function addToClassPath(zones: PackedZones): void {
  let files: ZoneFiles | undefined;
  addResourceFinder((path) => {
    const bytes = path.startsWith(ZONE_FOLDER) && (files ??= new ZoneFiles(zones)).read(path.slice(ZONE_FOLDER.length));
    return bytes ? new ByteArrayInputStream(bytes) : null;
  });
}

/** Joda would make UTC the default zone of a host whose zone is newer than the embedded data. */
class EmbeddedZoneProvider extends ZoneInfoProvider {
  static override readonly $name: string = "org.joda.time.tz.ZoneInfoProvider";

  #hostId: string | undefined;

  override getClass(): Class<unknown> {
    return classFor(ZoneInfoProvider);
  }

  override getZone$1(id: string): DateTimeZone {
    const zone = super.getZone$1(id);
    return zone === null && id?.includes("/") && id === (this.#hostId ??= hostZoneId()) ? hostZone(id) : zone;
  }
}

/** What importing `joda-time-ts` does. It takes over from `joda-time-ts/core`, but not from a user's provider. */
export function useEmbeddedZones(zones: PackedZones): void {
  const followsCore = defaultZones.makeProvider !== undefined;
  addToClassPath(zones);
  useEnglishZoneNames(() => nameGroupsIn(zones));
  defaultZones.makeProvider = () => new EmbeddedZoneProvider(BLANK).ZoneInfoProvider$String(ZONE_FOLDER);
  if (followsCore) forgetLocaleText();
  if (followsCore && DateTimeZone.getProvider$0() instanceof IntlZoneProvider) DateTimeZone.setProvider$(null!);
}
