// RFC 9557: an ISO date and time, then the zone and other annotations in brackets.
import { DateTime, DateTimeZone, ISODateTimeFormat, type ReadableInstant } from "../../../generated/src/index.ts";
import { IllegalArgumentException } from "../../jdk/java/lang/Throwable.ts";
import { describe } from "../../runtime/face/refuse.ts";
import { nonNull } from "../../runtime/index.ts";
import { inIso } from "./iso.ts";

const MINUTE = 60_000;
const PARTS = /^([+-]?\d[^[]*)(?:\[!?([^\]=]+)\])?((?:\[!?[a-z_][\w-]*=[\w-]+\])*)$/i;
const OFFSET = /T.*(Z|[+-].*)/i;
/** Only an annotation that is marked as critical has to be understood. */
const NOT_UNDERSTOOD = /\[!(?!u-ca=(iso8601|gregory)\]).*?\]/;

export function zonedText(instant: ReadableInstant): string {
  const zone = instant.getZone();
  // Beyond four digits, Temporal reads only a sign and six, which java.time and Joda read too.
  const text = `${inIso(instant.getMillis(), zone)}`.replace(
    /^(-(?=\d)|(?=\d{5}))(\d+)/,
    (_, sign: string, year: string) => (sign || "+") + year.padStart(6, "0"),
  );
  return `${text}[${zone.getID()}]`;
}

/** Temporal rounds the offset of a local mean time to the minute, and leaves the clock time as it is. */
function withRoundedOffset(local: number, written: number, zone: DateTimeZone): DateTime | undefined {
  for (const near of [-MINUTE, MINUTE]) {
    const offset = zone.getOffset$long(local - written + near);
    const rounded = Math.sign(offset) * Math.round(Math.abs(offset) / MINUTE) * MINUTE;
    if (rounded === written && zone.getOffset$long(local - offset) === offset) return inIso(local - offset, zone);
  }
  return undefined;
}

export function parseZoned(text: string): DateTime {
  if (typeof nonNull(text) !== "string") throw new TypeError(`parseWithZoneId takes a string, not ${describe(text)}`);
  const refuse = (cause: string): never => {
    throw new IllegalArgumentException(`Invalid format: ${describe(text)} ${cause}`);
  };
  const [, stamp, id, annotations] = PARTS.exec(text) ?? refuse("is not like 2024-01-31T12:00+01:00[Europe/Paris]");
  const unknown = NOT_UNDERSTOOD.exec(annotations);
  if (unknown) refuse(`depends on ${unknown[0]}`);
  const iso = stamp.replace(" ", "T");
  const offset = OFFSET.exec(iso)?.[1];
  if (!id) return offset ? DateTime.parse$1(iso) : refuse("has neither an offset nor a zone");

  const zone = DateTimeZone.forID$(id);
  if (!offset) return ISODateTimeFormat.dateTimeParser().withZone$(zone).parseDateTime$(iso);
  const parsed = DateTime.parse$1(iso);
  const [millis, written] = [parsed.getMillis(), parsed.getZone().getOffset$long(0)];
  // Z and -00:00 give the instant, and say nothing of the local offset.
  if (/^(Z|-[0:]+)$/i.test(offset) || zone.getOffset$long(millis) === written) return inIso(millis, zone);
  const rounded = offset.length <= 6 ? withRoundedOffset(Number(millis) + written, written, zone) : undefined;
  return rounded ?? refuse(`has the offset ${offset}, which ${zone} does not have at that time`);
}
