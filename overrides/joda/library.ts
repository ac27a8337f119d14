// What the dist step bundles: the public names, and what the entry points call to choose their zones.
export * from "./exports.ts";
export { byPosition, withFastStatics, withParts } from "../runtime/attach.ts";
export { useEmbeddedZones } from "./zones/embedded.ts";
export { useHostZones } from "./zones/IntlZoneProvider.ts";
