import { DateTimeZone, ZoneInfoProvider } from "../../../generated/src/index.ts";
import { ZONES } from "../../../generated/src/zones.ts";
import { hostZoneId } from "../../jdk/host/intl-zone-rules.ts";
import { ByteArrayInputStream } from "../../jdk/java/io/InputStream.ts";
import { addResourceFinder } from "../../jdk/java/lang/ClassLoader.ts";
import { BLANK } from "../../runtime/index.ts";
import { defaultZones } from "./default-provider.ts";
import { hostZone, IntlZoneProvider } from "./IntlZoneProvider.ts";
import type { PackedZones } from "./packed-format.ts";
import { ZoneFiles } from "./unpack.ts";

const FOLDER = "org/joda/time/tz/data/";

/** The files stand where Joda's jar has them. */
function addToClassPath(zones: PackedZones): void {
  let files: ZoneFiles | undefined;
  addResourceFinder((path) => {
    const bytes = path.startsWith(FOLDER) && (files ??= new ZoneFiles(zones)).read(path.slice(FOLDER.length));
    return bytes ? new ByteArrayInputStream(bytes) : null;
  });
}

/** Joda would make UTC the default zone of a host whose zone is newer than the embedded data. */
class EmbeddedZoneProvider extends ZoneInfoProvider {
  static override readonly $name: string = "org.joda.time.tz.ZoneInfoProvider";

  #hostId: string | undefined;

  override getZone$1(id: string): DateTimeZone {
    const zone = super.getZone$1(id);
    return zone === null && id?.includes("/") && id === (this.#hostId ??= hostZoneId()) ? hostZone(id) : zone;
  }
}

/** What importing `joda-time-ts` does. It takes over from `joda-time-ts/core`, but not from a user's provider. */
export function useEmbeddedZones(zones: PackedZones): void {
  const followsCore = defaultZones.makeProvider !== undefined;
  addToClassPath(zones);
  defaultZones.makeProvider = () => new EmbeddedZoneProvider(BLANK).ZoneInfoProvider$String(FOLDER);
  if (followsCore && DateTimeZone.getProvider$0() instanceof IntlZoneProvider) DateTimeZone.setProvider$(null!);
}

/** Exactly the set-up of the jar, for Joda's own suite. */
export function useZoneFiles(): void {
  addToClassPath(ZONES);
  defaultZones.makeProvider = () => new ZoneInfoProvider(FOLDER);
}
