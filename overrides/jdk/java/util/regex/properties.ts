import type { int } from "../../../../runtime/types.ts";
import { isWhitespace } from "../../lang/characters.ts";
import { CASE_INSENSITIVE, UNICODE_CLASSES } from "./flags.ts";
import { type PatternScanner, unsupportedInRegex } from "./PatternScanner.ts";

export type CharTest = (code: int) => boolean;

/** Each class's members in ASCII, and with UNICODE_CHARACTER_CLASS. */
const POSIX: Readonly<Record<string, readonly [string, string]>> = {
  Lower: ["a-z", "\\p{Lower}"],
  Upper: ["A-Z", "\\p{Upper}"],
  ASCII: ["\\0-\\x7f", "\\0-\\x7f"],
  Alpha: ["a-zA-Z", "\\p{Alpha}"],
  Digit: ["0-9", "\\p{Nd}"],
  Alnum: ["a-zA-Z0-9", "\\p{Alpha}\\p{Nd}"],
  Punct: ["!-/:-@[-`{-~", "\\p{P}"],
  Graph: ["!-~", "^\\p{Z}\\p{Cc}\\p{Cs}\\p{Cn}"],
  Print: [" -~", "^\\p{Zl}\\p{Zp}\\p{Cc}\\p{Cs}\\p{Cn}"],
  Blank: [" \\t", "\\p{Zs}\\t"],
  Cntrl: ["\\0-\\x1f\\x7f", "\\p{Cc}"],
  XDigit: ["0-9a-fA-F", "\\p{Nd}\\p{Hex}"],
  Space: [" \\t-\\r", "\\p{space}"],
};

const ESCAPES: Readonly<Record<string, readonly string[]>> = {
  d: POSIX.Digit,
  s: POSIX.Space,
  w: ["\\w", "\\p{Alpha}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_C}"],
  h: ["\\t\\u180e\\p{Zs}"],
  v: ["\\n-\\r\\x85\\u2028\\u2029"],
};

/** What follows `Is` or `java`, in lower case, where JavaScript has no property of that name. */
const ALIASES: Readonly<Record<string, string>> = {
  lowercase: "\\p{Lower}",
  uppercase: "\\p{Upper}",
  titlecase: "\\p{Lt}",
  letterordigit: "\\p{L}\\p{Nd}",
  control: "\\p{Cc}",
  digit: "\\p{Nd}",
  whitespace: "\\p{space}",
};

export function testOf(members: string): CharTest {
  const expression = new RegExp(`[${members}]`, "u");
  const known: boolean[] = [];
  const test = (code: int): boolean => expression.test(String.fromCodePoint(code));
  return (code) => (code < 128 ? (known[code] ??= test(code)) : test(code));
}

export function negated(test: CharTest): CharTest {
  return (code) => !test(code);
}

/** For the letter of `\d`, `\s`, `\w`, `\h` or `\v`. */
export function escapeTest(letter: string, flags: int): CharTest {
  return testOf(ESCAPES[letter].at(flags & UNICODE_CLASSES ? -1 : 0)!);
}

function isValid(members: string): boolean {
  try {
    return Boolean(testOf(members));
  } catch {
    return false;
  }
}

function membersOf(name: string, flags: int): string | undefined {
  if (Object.hasOwn(POSIX, name)) return POSIX[name][flags & UNICODE_CLASSES ? 1 : 0];
  const [, prefix = "", bare] = /^(Is|java|(?:gc|general_category|sc|script)=)?(.*)/s.exec(name)!;
  const script = `\\p{sc=${bare.toLowerCase().replace(/(^|_)./g, (start) => start.toUpperCase())}}`;
  if (prefix[0] === "s") return script;
  if (/^[A-Z][a-zC]?$/.test(bare)) return `\\p{${bare}}`;
  if (prefix === "Is" && Object.hasOwn(POSIX, bare)) return POSIX[bare][1];
  return prefix
    ? [ALIASES[bare.toLowerCase()], `\\p{${bare}}`, script].find((each) => each && isValid(each))
    : undefined;
}

/** For the name in `\p{…}`. */
export function propertyTest(name: string, scanner: PatternScanner): CharTest {
  if (name === "javaWhitespace") return isWhitespace;
  const members = membersOf(name, scanner.flags);
  if (!members || !isValid(members)) {
    if (/^(I[ns]|java|L[D1]$|all$)|=/.test(name)) unsupportedInRegex(`The property ${name}`);
    scanner.fail(`Unknown character property name {${name}}`);
  }
  if (!(scanner.flags & CASE_INSENSITIVE)) return testOf(members);
  const anyCase = /^(a-z|A-Z)$/.test(members) ? "a-zA-Z" : members.replace(/^\\p\{L[ult]\}$/, "\\p{LC}");
  return testOf(anyCase.replace(/^\\p\{(Low|Upp)er\}$/, "\\p{Cased}"));
}
