// The faults that Java finds in a format before it looks at any argument.
import {
  DuplicateFormatFlagsException,
  FormatFlagsConversionMismatchException,
  IllegalFormatFlagsException,
  IllegalFormatPrecisionException,
  IllegalFormatWidthException,
  MissingFormatWidthException,
  UnknownFormatConversionException,
} from "./format-exceptions.ts";
import { UnsupportedOperationException } from "./Throwable.ts";

export const SPECIFIER: RegExp = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d*)(?:\.(\d+))?(.?)/gs;

const FLAG_ORDER = "-#+ 0,(<";
const BARRED_FLAGS: Readonly<Record<string, string>> = {
  s: "+ 0,(",
  c: "#+ 0,(",
  d: "#",
  o: ",",
  x: ",",
  e: ",",
  f: "",
  g: "#",
};

function inOrderOfJava(flags: string): string {
  return [...FLAG_ORDER].filter((flag) => flags.includes(flag)).join("");
}

export function refuseFlags(flags: string, barred: string, conversion: string): void {
  const found = [...barred].find((flag) => flags.includes(flag));
  if (found) throw new FormatFlagsConversionMismatchException(`Conversion = ${conversion}, Flags = ${found}`);
}

function checkSpecifier([whole, position, flags, width, precision, letter]: string[]): void {
  if (!/[a-zA-Z%]/.test(letter)) throw new UnknownFormatConversionException(`Conversion = '${whole[1] ?? "%"}'`);
  if (/[at]/i.test(letter)) throw new UnsupportedOperationException(`The format conversion ${whole} is not supported`);
  const repeated = [...flags].find((flag, index) => flags.indexOf(flag) < index);
  if (repeated) throw new DuplicateFormatFlagsException(`Flags = '${repeated}'`);
  if (!/[bBhHsScCdoxXeEfgG%n]/.test(letter)) throw new UnknownFormatConversionException(`Conversion = '${letter}'`);

  const conversion = letter.toLowerCase();
  const ordered = inOrderOfJava(flags);
  const illegalFlags = (): never => {
    throw new IllegalFormatFlagsException(
      `Flags = '${conversion === letter ? ordered : ordered.replace(/^-?/, "$&^")}'`,
    );
  };
  const needWidth = (flagsThatPad: RegExp): void => {
    if (width || !flagsThatPad.test(flags)) return;
    const index = position && !flags.includes("<") ? `${position}$` : "";
    throw new MissingFormatWidthException(`%${ordered}${index}${precision ? `.${precision}` : ""}${letter}`);
  };
  const refusePrecision = (): void => {
    if (precision) throw new IllegalFormatPrecisionException(`${Number(precision)}`);
  };
  if ("c%n".includes(conversion)) refusePrecision();
  if (letter === "n" && width) throw new IllegalFormatWidthException(width);
  if (letter === "n" ? flags : letter === "%" && /[^-]/.test(flags)) illegalFlags();
  if ("bh".includes(conversion)) refuseFlags(flags, "#", conversion);
  if (conversion === "c") refuseFlags(flags, BARRED_FLAGS.c, conversion);
  const isNumeric = "doxefg".includes(conversion);
  needWidth(isNumeric ? /[-0]/ : /-/);
  if (isNumeric && /\+ |-.*0/.test(ordered)) illegalFlags();
  if ("dox".includes(conversion)) refusePrecision();
  refuseFlags(flags, BARRED_FLAGS[conversion] ?? BARRED_FLAGS.s, conversion);
}

export function checkFormat(format: string): void {
  for (const specifier of format.matchAll(SPECIFIER)) checkSpecifier(specifier);
}
