import { lambda } from "../../../../runtime/lambda.ts";
import { nonNull } from "../../../../runtime/objects.ts";
import type { int, JavaType } from "../../../../runtime/types.ts";
import { Serializable } from "../../io/Serializable.ts";
import type { CharSequence } from "../../lang/CharSequence.ts";
import { JavaObject } from "../../lang/Object.ts";
import { IllegalArgumentException } from "../../lang/Throwable.ts";
import { Predicate } from "../function/Predicate.ts";
import { Matcher } from "./Matcher.ts";
import { PatternParser } from "./parse.ts";

export class Pattern extends JavaObject implements Serializable {
  static override readonly $name: string = "java.util.regex.Pattern";
  static override readonly $interfaces: readonly JavaType[] = [Serializable];
  static readonly UNIX_LINES$: int = 1;
  static readonly CASE_INSENSITIVE$: int = 2;
  static readonly COMMENTS$: int = 4;
  static readonly MULTILINE$: int = 8;
  static readonly LITERAL$: int = 16;
  static readonly DOTALL$: int = 32;
  static readonly UNICODE_CASE$: int = 64;
  static readonly UNICODE_CHARACTER_CLASS$: int = 256;

  readonly $parsed: PatternParser;

  private constructor(regex: string, flags: int) {
    super();
    if (flags >>> 9) throw new IllegalArgumentException(`Unknown flag 0x${(flags >>> 0).toString(16)}`);
    this.$parsed = new PatternParser(nonNull(regex), flags);
  }

  static compile(regex: string, flags: int = 0): Pattern {
    return new Pattern(regex, flags);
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

  asPredicate$(): Predicate<string> {
    return lambda(Predicate, ["test"], (text: CharSequence) => this.matcher(text).find$());
  }

  asMatchPredicate$(): Predicate<string> {
    return lambda(Predicate, ["test"], (text: CharSequence) => this.matcher(text).matches());
  }

  flags$(): int {
    return this.$parsed.flags;
  }

  pattern$(): string {
    return this.$parsed.regex;
  }

  override toString(): string {
    return this.$parsed.regex;
  }
}
