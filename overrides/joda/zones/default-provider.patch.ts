import { DateTimeZone, Provider, UTCProvider, ZoneInfoProvider } from "../../../generated/src/index.ts";
import { JavaFile } from "../../jdk/java/io/File.ts";
import { Class } from "../../jdk/java/lang/Object.ts";
import { System } from "../../jdk/java/lang/System.ts";
import { RuntimeException } from "../../jdk/java/lang/Throwable.ts";
import { BLANK, caught, classFor } from "../../runtime/index.ts";
import { defaultZones } from "./default-provider.ts";

/** @patch org.joda.time.DateTimeZone */
export class DefaultProviderPatch {
  /**
   * @replace getDefaultProvider()
   * @hash 7ce49b2d7d31
   * @reason A bundle has no class path. The entry point chooses between the embedded zones and the host's, and a
   * provider that fails is an error, not a reason to go on with UTC alone.
   */
  static getDefaultProvider(): Provider {
    const className = System.getProperty("org.joda.time.DateTimeZone.Provider");
    const folder = System.getProperty("org.joda.time.DateTimeZone.Folder");
    if (className !== null || folder !== null) {
      try {
        return DateTimeZone._validateProvider(
          className !== null
            ? Class.forName(className).asSubclass(classFor<Provider>(Provider)).getConstructor([]).newInstance([])
            : new ZoneInfoProvider(BLANK).ZoneInfoProvider$File(new JavaFile(folder)),
        );
      } catch (error) {
        throw new RuntimeException(caught(error));
      }
    }
    return defaultZones.makeProvider?.() ?? new UTCProvider();
  }
}
