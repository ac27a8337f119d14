/**
 * java-parser's grammar reads `(int) (x)` as a call too, and `this(x);` as an expression too. Its lookahead follows
 * both readings to their end, so the time doubles with each level of nesting: eight nested casts take seconds. These
 * masks leave one reading, and keep every offset.
 */
export interface Unambiguous {
  text: string;
  /** Casts masked as the prefix operator `~`: the offset of each, and the text between its parentheses. */
  casts: Map<number, string>;
}

const PARENTHESIZED_NAME = /\((\s*[\p{ID_Start}_$][\p{ID_Continue}$.\s<>,?[\]]*)\)/gu;
const PRIMITIVE = /^(?:boolean|byte|short|char|int|long|float|double)$/;
const OPERAND = /\s*(?:(?!(?:instanceof|implements)\b)[\p{ID_Continue}$"(~]|!(?!=))/uy;
const LAMBDA = /\s*(?:[\p{ID_Continue}$]+|\([^()]*\))\s*->/uy;
const BEFORE_EXPRESSION: Set<string> = new Set(["", "return", "throw", "case", "assert", "yield"]);

/** Takes text whose comments and literals are already masked. */
export function disambiguate(masked: string): Unambiguous {
  const casts = new Map<number, string>();
  const text = masked
    .replace(PARENTHESIZED_NAME, (whole, type: string, start: number) => {
      const end = start + whole.length;
      const takesOperand =
        PRIMITIVE.test(type.trim()) || (follows(OPERAND, masked, end) && !follows(LAMBDA, masked, end));
      if (!takesOperand || !BEFORE_EXPRESSION.has(wordBefore(masked, start))) return whole;
      casts.set(start, type);
      return "~".padEnd(whole.length);
    })
    // As plain names these are calls, which also lets in `expression.super(...)`, missing from the grammar.
    .replace(/\b(?:this|super)(?=\s*\()/g, (word, start: number) =>
      masked[endOfPreviousToken(masked, start) - 1] === ">" ? word : word.toUpperCase(),
    )
    // The grammar would read `yield x;` as a declaration.
    .replace(/(?<![\p{ID_Continue}$])yield(?=\s+(?!instanceof\b)[\p{ID_Start}_$])/gu, "throw")
    // The lexer takes white space one character at a time, but a line comment at once.
    .replace(/[ \t\f\r\n]{4,}/g, (space) => `${" //".padEnd(space.length - 1)}\n`)
    .replaceAll("\r", "\n");
  return { text, casts };
}

export function endOfPreviousToken(masked: string, offset: number): number {
  let end = offset;
  while (end > 0 && masked[end - 1] <= " ") end--;
  return end;
}

function follows(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

export function wordBefore(masked: string, offset: number): string {
  const end = endOfPreviousToken(masked, offset);
  let start = end;
  while (start > 0 && /[\w$\u0080-\uffff]/.test(masked[start - 1])) start--;
  return masked.slice(start, end);
}
