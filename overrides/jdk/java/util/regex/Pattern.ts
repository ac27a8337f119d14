import { nonNull } from "../../../../runtime/objects.ts";
import type { int, JavaType } from "../../../../runtime/types.ts";
import { Serializable } from "../../io/Serializable.ts";
import type { CharSequence } from "../../lang/CharSequence.ts";
import { JavaObject } from "../../lang/Object.ts";
import { IllegalArgumentException, IllegalStateException, IndexOutOfBoundsException } from "../../lang/Throwable.ts";
import { translateRegex } from "./translate.ts";

export class PatternSyntaxException extends IllegalArgumentException {
  static override readonly $name: string = "java.util.regex.PatternSyntaxException";
}

export class Pattern extends JavaObject implements Serializable {
  static override readonly $name: string = "java.util.regex.Pattern";
  static override readonly $interfaces: readonly JavaType[] = [Serializable];
  static readonly CASE_INSENSITIVE: int = 2;
  static readonly MULTILINE: int = 8;
  static readonly DOTALL: int = 32;

  readonly $anywhere: RegExp;
  readonly $whole: RegExp;
  private readonly regex: string;

  private constructor(regex: string, bits: int) {
    super();
    this.regex = regex;
    const [prefix, inline] = /^\(\?([ims]+)\)/.exec(regex) ?? ["", ""];
    const flags = ["i", "m", "s"].filter((flag, index) => bits & (2 << (2 * index)) || inline.includes(flag)).join("");
    try {
      const source = translateRegex(regex.slice(prefix.length), flags);
      this.$anywhere = new RegExp(source, `gu${flags}`);
      this.$whole = new RegExp(`(?:${source})(?![^])`, `yu${flags}`);
    } catch (error) {
      throw new PatternSyntaxException(`${(error as Error).message.split(": ").at(-1)}\n${regex}`);
    }
  }

  static compile(regex: string, flags: int = 0): Pattern {
    return new Pattern(nonNull(regex), flags);
  }

  static matches$(regex: string, input: CharSequence): boolean {
    return Pattern.compile(regex).matcher(input).matches();
  }

  static quote$(text: string): string {
    return `\\Q${text.replaceAll("\\E", "\\E\\\\E\\Q")}\\E`;
  }

  matcher(input: CharSequence): Matcher {
    return new Matcher(this, input.toString());
  }

  split$(input: CharSequence, limit: int = 0): string[] {
    const text = input.toString();
    const parts: string[] = [];
    let start = 0;
    for (const matcher = this.matcher(input); parts.length !== limit - 1 && matcher.find$();) {
      if (matcher.end$() === 0) continue;
      parts.push(text.slice(start, matcher.start$()));
      start = matcher.end$();
    }
    if (start === 0) return [text];
    parts.push(text.slice(start));
    while (limit === 0 && parts.at(-1) === "") parts.pop();
    return parts;
  }

  pattern$(): string {
    return this.regex;
  }

  override toString(): string {
    return this.regex;
  }
}

export class Matcher extends JavaObject {
  static override readonly $name: string = "java.util.regex.Matcher";

  readonly #pattern: Pattern;
  readonly #text: string;
  #match: RegExpExecArray | null = null;
  #next = 0;

  /** @internal */
  constructor(pattern: Pattern, text: string) {
    super();
    this.#pattern = pattern;
    this.#text = text;
  }

  matches(): boolean {
    return this.$run(this.#pattern.$whole, 0);
  }

  find$(): boolean {
    return this.$run(this.#pattern.$anywhere, this.#next);
  }

  $run(expression: RegExp, from: int): boolean {
    expression.lastIndex = from;
    const match = (this.#match = expression.exec(this.#text));
    // After an empty match, move on by a whole character.
    if (match) this.#next = match.index + (match[0].length || (this.#text.codePointAt(match.index)! > 0xffff ? 2 : 1));
    return match !== null;
  }

  $found$(): RegExpExecArray {
    if (!this.#match) throw new IllegalStateException("No match found");
    return this.#match;
  }

  group$(index: int = 0): string {
    if (index < 0 || index >= this.$found$().length) throw new IndexOutOfBoundsException(`No group ${index}`);
    return this.$found$()[index] ?? null;
  }

  start$(): int {
    return this.$found$().index;
  }

  end$(): int {
    return this.start$() + this.group$().length;
  }

  replaceAll$(replacement: string): string {
    return this.$replace$(replacement, Infinity);
  }

  replaceFirst$(replacement: string): string {
    return this.$replace$(replacement, 1);
  }

  $replace$(replacement: string, limit: number): string {
    const expand = (_: string, escaped?: string, digits?: string): string => {
      if (escaped) return escaped;
      if (!digits) throw new IllegalArgumentException("Illegal group reference");
      const length = Number(digits) < this.$found$().length ? 2 : 1;
      return (this.group$(Number(digits.slice(0, length))) ?? "") + digits.slice(length);
    };
    let result = "";
    let start = (this.#next = 0);
    for (; limit-- > 0 && this.find$(); start = this.end$()) {
      result += this.#text.slice(start, this.start$()) + replacement.replace(/\\([^])|\$(\d{0,2})/g, expand);
    }
    return result + this.#text.slice(start);
  }
}
