import { stringOf } from "../../../runtime/text.ts";
import type { int } from "../../../runtime/types.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import { JavaObject } from "../lang/Object.ts";

export class StringJoiner extends JavaObject {
  static override readonly $name: string = "java.util.StringJoiner";

  private readonly parts: string[] = [];
  private readonly frame: readonly string[];

  constructor(delimiter: CharSequence);
  constructor(delimiter: CharSequence, prefix: CharSequence, suffix: CharSequence);
  constructor(delimiter: CharSequence, prefix: CharSequence | string = "", suffix: CharSequence | string = "") {
    super();
    this.frame = [prefix, delimiter, suffix].map((text) => text.toString());
  }

  add(part: CharSequence): StringJoiner {
    this.parts.push(stringOf(part));
    return this;
  }

  length(): int {
    return this.toString().length;
  }

  override toString(): string {
    const [prefix, delimiter, suffix] = this.frame;
    return prefix + this.parts.join(delimiter) + suffix;
  }
}
