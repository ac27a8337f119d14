import type { int } from "../../../../runtime/types.ts";
import { IllegalArgumentException, UnsupportedOperationException } from "../../lang/Throwable.ts";
import { COMMENTS, LITERAL, UNIX_LINES } from "./flags.ts";

export class PatternSyntaxException extends IllegalArgumentException {
  static override readonly $name: string = "java.util.regex.PatternSyntaxException";

  readonly $description: string;
  readonly $regex: string;
  readonly $index: int;

  constructor(description: string, regex: string, index: int) {
    const pointer = index >= 0 && index < regex?.length ? `\n${regex.slice(0, index).replace(/[^\t]/g, " ")}^` : "";
    super(`${description}${index >= 0 ? ` near index ${index}` : ""}\n${regex}${pointer}`);
    this.$description = description;
    this.$regex = regex;
    this.$index = index;
  }

  getDescription$(): string {
    return this.$description;
  }

  getPattern$(): string {
    return this.$regex;
  }

  getIndex$(): int {
    return this.$index;
  }
}

export function unsupportedInRegex(construct: string): never {
  throw new UnsupportedOperationException(`${construct} is not supported in regular expressions`);
}

/** Of the same length as on the JVM, whose messages count positions in this text. */
const escaped = (text: string): string => text.replace(/[^a-zA-Z\d\x80-\uffff]/g, "\\$&").replace(/^\d/, "\\x3$&");

/** The characters of a pattern, and the flags in force where it has come to. */
export class PatternScanner {
  readonly regex: string;
  flags: int;
  at: int = 0;
  private readonly text: string;

  constructor(regex: string, flags: int) {
    this.regex = regex;
    this.flags = flags;
    const unquote = (whole: string, quoted?: string): string => (quoted === undefined ? whole : escaped(quoted));
    this.text = flags & LITERAL ? escaped(regex) : regex.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, unquote);
  }

  /** Consumes what a sticky expression finds here, where spaces and comments count. */
  raw(expression: RegExp): string[] | null {
    expression.lastIndex = this.at;
    const found = expression.exec(this.text);
    if (found) this.at = expression.lastIndex;
    return found;
  }

  take(expression: RegExp): string[] | null {
    if (this.flags & COMMENTS)
      this.raw(this.flags & UNIX_LINES ? /(?:[ \t-\r]|#[^\n]*)*/y : /(?:[ \t-\r]|#[^\n\r\x85\u2028\u2029]*)*/y);
    return this.raw(expression);
  }

  /** At the character last read, or `offset` after it. */
  fail(description: string, offset: int = 0): never {
    throw new PatternSyntaxException(
      description,
      this.regex,
      Array.from(this.text.slice(0, this.at)).length - 1 + offset,
    );
  }
}
