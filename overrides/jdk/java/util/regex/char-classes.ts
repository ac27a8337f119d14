// The parts of a pattern that stand for one character.
import type { int } from "../../../../runtime/types.ts";
import { foldCase, toUpperCase } from "../../lang/characters.ts";
import { CASE_INSENSITIVE, UNICODE_CASE } from "./flags.ts";
import { type PatternScanner, unsupportedInRegex } from "./PatternScanner.ts";
import { type CharTest, escapeTest, negated, propertyTest } from "./properties.ts";

const CONTROLS: Readonly<Record<string, int>> = { t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 };

/** The form in which two characters are the same under these flags. */
export function caseless(code: int, flags: int): int {
  if (!(flags & CASE_INSENSITIVE) || (code > 127 && !(flags & UNICODE_CASE))) return code;
  return code > 0xffff ? String.fromCodePoint(code).toLowerCase().codePointAt(0)! : foldCase(code);
}

export function testFor(part: int | CharTest, flags: int): CharTest {
  if (typeof part !== "number") return part;
  const wanted = caseless(part, flags);
  return (code) => code === part || caseless(code, flags) === wanted;
}

function rangeTest(first: int, last: int, flags: int): CharTest {
  const has = (code: int): boolean => code >= first && code <= last;
  const hasCase = (code: int): boolean => code < (flags & UNICODE_CASE ? 0x10000 : 128);
  if (!(flags & CASE_INSENSITIVE)) return has;
  return (code) => has(code) || (hasCase(code) && (has(toUpperCase(code)) || has(foldCase(code))));
}

function readCode(letter: string, scanner: PatternScanner): int {
  const digits = (expression: RegExp, radix: int, kind: string): int => {
    const found = scanner.raw(expression) ?? scanner.fail(`Illegal ${kind} escape sequence`, 1);
    return parseInt(found[1] ?? found[0], radix);
  };
  if (letter === "0") return digits(/[0-3][0-7]{2}|[0-7]{1,2}/y, 8, "octal");
  if (letter === "c")
    return (scanner.raw(/./suy) ?? scanner.fail("Illegal control escape sequence"))[0].codePointAt(0)! ^ 64;
  if (letter === "x") {
    const code = digits(/[\da-f]{2}|\{([\da-f]+)\}/iy, 16, "hexadecimal");
    return code > 0x10ffff ? scanner.fail("Hexadecimal codepoint is too big") : code;
  }
  const unit = digits(/[\da-f]{4}/iy, 16, "Unicode");
  const low = unit >> 10 === 0x36 && scanner.raw(/\\u([dD][c-fC-F][\da-fA-F]{2})/y);
  return low ? String.fromCharCode(unit, parseInt(low[1], 16)).codePointAt(0)! : unit;
}

/** One character, or an escape for one or for a class. */
export function readCharacter(scanner: PatternScanner): int | CharTest {
  const [first] = scanner.take(/./suy)!;
  if (first !== "\\") return first.codePointAt(0)!;
  const [letter] = scanner.raw(/./suy) ?? scanner.fail("Unexpected internal error", 1);
  if (!/[a-zA-Z\d]/.test(letter)) return letter.codePointAt(0)!;
  if ("0cxu".includes(letter)) return readCode(letter, scanner);
  if (letter === "N" || letter === "X") unsupportedInRegex(`\\${letter}`);
  if (!/[dswhvp]/i.test(letter)) return CONTROLS[letter] ?? scanner.fail("Illegal/unsupported escape sequence");
  const lower = letter.toLowerCase();
  const name = lower === "p" && (scanner.take(/\{([^}]*)\}|[^{]/y) ?? scanner.fail("Unclosed character family", 1));
  const test = name ? propertyTest(name[1] ?? name[0], scanner) : escapeTest(lower, scanner.flags);
  return letter === lower ? test : negated(test);
}

function readMember(scanner: PatternScanner): CharTest {
  if (scanner.take(/\[/y)) return readClass(scanner);
  const first = readCharacter(scanner);
  if (typeof first !== "number" || !scanner.take(/-(?![[\]])/y)) return testFor(first, scanner.flags);
  if (scanner.take(/$/y)) scanner.fail("Illegal character range", 1);
  const last = readCharacter(scanner);
  if (typeof last !== "number" || last < first) scanner.fail("Illegal character range");
  return rangeTest(first, last, scanner.flags);
}

/** From after the opening bracket: an intersection of unions. */
export function readClass(scanner: PatternScanner): CharTest {
  const isNegated = scanner.raw(/\^/y);
  const sides: CharTest[][] = [[]];
  do {
    if (scanner.take(/$/y)) scanner.fail("Unclosed character class");
    if (scanner.take(/&&/y)) sides.push([]);
    else sides.at(-1)!.push(readMember(scanner));
  } while (!scanner.take(/\]/y));
  if (sides.some((side) => side.length === 0)) unsupportedInRegex("&& without a class on each side");
  const test: CharTest = (code) => sides.every((side) => side.some((member) => member(code)));
  return isNegated ? negated(test) : test;
}
