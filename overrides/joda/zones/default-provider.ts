// DateTimeZone imports this module, so it must not import a provider: each would then be in every bundle.
import type { Provider } from "../../../generated/src/index.ts";

/** Where the default provider comes from. The package's entry points choose; with none, only UTC is known. */
export const defaultZones: {
  makeProvider?: () => Provider;
  /** The provider that `joda-time-ts/core` made. */
  ofHost?: Provider;
} = {};
