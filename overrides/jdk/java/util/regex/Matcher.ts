import type { int } from "../../../../runtime/types.ts";
import { asSequence, type CharSequence } from "../../lang/CharSequence.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { StringBuffer, StringBuilder, TextBuilder } from "../../lang/StringBuilder.ts";
import {
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  NullPointerException,
} from "../../lang/Throwable.ts";
import { captured, type Rest } from "./nodes.ts";
import type { Pattern } from "./Pattern.ts";
import { expandReplacement } from "./replacement.ts";

export class Matcher extends JavaObject {
  static override readonly $name: string = "java.util.regex.Matcher";

  readonly $pattern: Pattern;
  $text: string;
  /** Of each group, after a match. */
  $bounds: int[] | undefined;
  $lastEnd: int = 0;
  $appended: int = 0;

  /** @internal */
  constructor(pattern: Pattern, text: string) {
    super();
    this.$pattern = pattern;
    this.$text = text;
  }

  static quoteReplacement$(text: string): string {
    return text.replace(/[\\$]/g, "\\$&");
  }

  pattern$(): Pattern {
    return this.$pattern;
  }

  reset$(input: CharSequence = asSequence(this.$text)): Matcher {
    return Object.assign(this, { $text: input.toString(), $bounds: undefined, $lastEnd: 0, $appended: 0 });
  }

  matches(): boolean {
    return this.$search(0, 0, (end) => end === this.$text.length);
  }

  lookingAt$(): boolean {
    return this.$search(0, 0);
  }

  find$(): boolean {
    // After an empty match, move on.
    return this.$search(this.$lastEnd + Number(this.$bounds?.[0] === this.$lastEnd), this.$text.length);
  }

  find$from(start: int): boolean {
    if (start < 0 || start > this.$text.length) throw new IndexOutOfBoundsException("Illegal start index");
    this.reset$().$lastEnd = start;
    return this.find$();
  }

  $search(first: int, last: int, accepts?: Rest): boolean {
    const { root, groupCount } = this.$pattern.$parsed;
    const [text, bounds] = [this.$text, Array<int>(2 * groupCount + 2).fill(-1)];
    // An empty match at the very end stays the current one, without its groups.
    if (first > last) return ((this.$bounds = bounds.with(0, last)), false);
    const attempt = { text, bounds, previousEnd: this.$lastEnd };
    const whole = captured(root, 0);
    this.$bounds = undefined;
    for (let start = first; start <= last; start += text.codePointAt(start)! > 0xffff ? 2 : 1) {
      if (!whole.match(attempt, start, accepts ?? (() => true))) continue;
      this.$bounds = bounds;
      this.$lastEnd = bounds[1];
      return true;
    }
    return false;
  }

  $boundsOf(group: int | string, fault: string = "No match found"): int[] {
    if (group === null) throw new NullPointerException("Group name");
    if (!this.$bounds) throw new IllegalStateException(fault);
    const index = typeof group === "string" ? this.$pattern.$parsed.groupNames.get(group) : group;
    if (index === undefined) throw new IllegalArgumentException(`No group with name <${group}>`);
    if (index < 0 || 2 * index >= this.$bounds.length) throw new IndexOutOfBoundsException(`No group ${index}`);
    return this.$bounds.slice(2 * index, 2 * index + 2);
  }

  groupCount$(): int {
    return this.$pattern.$parsed.groupCount;
  }

  group$(index?: int): string;
  group$(name: string): string;
  group$(group: int | string = 0): string {
    const [start, end] = this.$boundsOf(group);
    return end < 0 ? null! : this.$text.slice(start, end);
  }

  start$(index?: int): int;
  start$(name: string): int;
  start$(group: int | string = 0): int {
    return this.$boundsOf(group, typeof group === "number" ? "No match available" : undefined)[0];
  }

  end$(index?: int): int;
  end$(name: string): int;
  end$(group: int | string = 0): int {
    return this.$boundsOf(group, typeof group === "number" ? "No match available" : undefined)[1];
  }

  appendReplacement$(target: StringBuffer, replacement: string): Matcher;
  appendReplacement$(target: StringBuilder, replacement: string): Matcher;
  appendReplacement$(target: TextBuilder, replacement: string): Matcher {
    const text = this.$replaced$(replacement);
    target.append$String(text);
    return this;
  }

  appendTail$(target: StringBuffer): StringBuffer;
  appendTail$(target: StringBuilder): StringBuilder;
  appendTail$(target: TextBuilder): TextBuilder {
    return target.append$String(this.$text.slice(this.$appended));
  }

  replaceAll$(replacement: string): string {
    let result = "";
    for (this.reset$(); this.find$();) result += this.$replaced$(replacement);
    return result + this.$text.slice(this.$appended);
  }

  replaceFirst$(replacement: string): string {
    if (replacement === null) throw new NullPointerException("replacement");
    return (this.reset$().find$() ? this.$replaced$(replacement) : "") + this.$text.slice(this.$appended);
  }

  /** The text since the last replacement, and then this one. */
  $replaced$(replacement: string): string {
    const start = this.start$();
    const expanded = expandReplacement(replacement, this);
    if (this.$appended > start) {
      throw new IndexOutOfBoundsException(`start ${this.$appended}, end ${start}, length ${this.$text.length}`);
    }
    const text = this.$text.slice(this.$appended, start) + expanded;
    this.$appended = this.$lastEnd;
    return text;
  }
}
