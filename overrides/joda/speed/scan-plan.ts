// A formatter's parser as steps of one shape, which scan.ts follows without a virtual call or an allocation.
import type { InternalParser } from "../../../generated/src/index.ts";
import { DateTimeFormatterBuilder_CharacterLiteral as CharacterLiteral } from "../../../generated/src/index.ts";
import { DateTimeFormatterBuilder_Composite as Composite } from "../../../generated/src/index.ts";
import { DateTimeFormatterBuilder_FixedNumber as FixedNumber } from "../../../generated/src/index.ts";
import { DateTimeFormatterBuilder_Fraction as Fraction } from "../../../generated/src/index.ts";
import { DateTimeFormatterBuilder_MatchingParser as MatchingParser } from "../../../generated/src/index.ts";
import { DateTimeFormatterBuilder_NumberFormatter as NumberFormatter } from "../../../generated/src/index.ts";
import { DateTimeFormatterBuilder_StringLiteral as StringLiteral } from "../../../generated/src/index.ts";
import { DateTimeFormatterBuilder_TimeZoneOffset as TimeZoneOffset } from "../../../generated/src/index.ts";
import { DateTimeFieldType, InternalParserDateTimeParser } from "../../../generated/src/index.ts";
import type { int } from "../../runtime/types.ts";
import { isoFieldIndex } from "./iso-fields.ts";

export interface Step {
  readonly kind: "literal" | "number" | "fixed" | "fraction" | "offset" | "choice" | "unknown";
  /** A literal's character, an offset's character for zero, or else the most digits. */
  readonly size: int;
  /** As in iso-fields.ts. */
  readonly field: int;
  /** An empty one makes the choice optional. */
  readonly choices: readonly (readonly Step[])[];
}

const step = (kind: Step["kind"], size = 0, field = -1, choices: Step[][] = []): Step[] => [
  { kind, size, field, choices },
];

function stepsOf(parser: InternalParser | null): Step[] {
  if (parser === null) return [];
  if (parser instanceof InternalParserDateTimeParser) return stepsOf(parser._underlying);
  if (parser instanceof Composite && parser._iParsers !== null) return parser._iParsers.flatMap(stepsOf);
  if (parser instanceof MatchingParser) return step("choice", 0, -1, parser._iParsers.map(stepsOf));
  if (parser instanceof CharacterLiteral) return step("literal", parser._iValue);
  if (parser instanceof StringLiteral && parser._iValue.length < 20) {
    return parser._iValue.split("").flatMap((character) => step("literal", character.charCodeAt(0)));
  }
  if (parser instanceof NumberFormatter) {
    // Without a sign or an era, the year of the era is the year.
    const field = parser.iFieldType === DateTimeFieldType.yearOfEra() ? 0 : isoFieldIndex(parser.iFieldType);
    return step(parser instanceof FixedNumber ? "fixed" : "number", parser.iMaxParsedDigits, field);
  }
  if (parser instanceof Fraction) {
    const ofSecond = [DateTimeFieldType.secondOfMinute(), DateTimeFieldType.secondOfDay()].includes(parser._iFieldType);
    return ofSecond ? step("fraction", parser.iMaxDigits, 6) : step("unknown");
  }
  const zero = parser instanceof TimeZoneOffset ? parser._iZeroOffsetParseText : "";
  return zero?.length === 1 ? step("offset", zero.charCodeAt(0), 7) : step("unknown");
}

const plans = /* @__PURE__ */ new WeakMap<InternalParser, readonly Step[]>();

export function planOf(parser: InternalParser): readonly Step[] {
  return plans.get(parser) ?? plans.set(parser, stepsOf(parser)).get(parser)!;
}
