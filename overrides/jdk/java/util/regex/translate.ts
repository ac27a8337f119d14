// Java's regular expressions in JavaScript's syntax. What has no counterpart is left for RegExp to refuse.

const POSIX_CLASSES: Readonly<Record<string, string>> = {
  Lower: "a-z",
  Upper: "A-Z",
  Alpha: "a-zA-Z",
  Digit: "0-9",
  Alnum: "a-zA-Z0-9",
  XDigit: "0-9a-fA-F",
  Punct: "!-/:-@[-`{-~",
  Space: " \\t-\\r",
};
const LINE_END = "\\n\\r\\x85\\u2028\\u2029";
const END_OF_LAST_LINE = `(?=(?:\\r\\n|[${LINE_END}])?(?![^]))`;
const ANCHORS: Readonly<Record<string, string>> = { "\\A": "(?<![^])", "\\z": "(?![^])", "\\Z": END_OF_LAST_LINE };
const TOKEN = /\\Q([^]*?)(?:\\E|$)|\\[pP]\{(\w+)\}|\{\d+,?\d*\}|\\[^]|&&|[^]/gu;

function literal(text: string): string {
  return text.replace(/\W/gu, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);
}

/** The source of a RegExp with the flag `u` and these `flags`. */
export function translateRegex(regex: string, flags: string): string {
  let inClass = false;
  return regex.replace(TOKEN, (token, quoted?: string, property?: string) => {
    if (quoted !== undefined) return literal(quoted);
    const members = property ? POSIX_CLASSES[property] : /^\\s$/i.test(token) && POSIX_CLASSES.Space;
    const negated = token[1] === "P" || token[1] === "S";
    if (members && !inClass) return `[${negated ? "^" : ""}${members}]`;
    if (members && !negated) return members;
    if (/^\\[^a-zA-Z\d]$/u.test(token)) return literal(token.slice(1));
    if (inClass) {
      // RegExp would accept these, with another meaning.
      if (token === "[" || token === "&&") throw new SyntaxError("Nested character classes are not supported");
      inClass = token !== "]";
      return token;
    }
    inClass = token === "[";
    if (token === "]" || token === "}") return literal(token);
    if (token === "." && !flags.includes("s")) return `[^${LINE_END}]`;
    return token === "$" && !flags.includes("m") ? END_OF_LAST_LINE : (ANCHORS[token] ?? token);
  });
}
