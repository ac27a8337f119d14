import { nonNull } from "../../../runtime/objects.ts";
import type { int } from "../../../runtime/types.ts";
import { JavaObject } from "../lang/Object.ts";
import { NoSuchElementException } from "./exceptions.ts";

export class StringTokenizer extends JavaObject {
  static override readonly $name: string = "java.util.StringTokenizer";

  /** Those left, the next one last. */
  private readonly tokens: string[];

  constructor(text: string, delimiters: string = " \t\n\r\f", returnDelimiters: boolean = false) {
    super();
    const tokens = [""];
    for (const character of nonNull(text)) {
      if (delimiters.includes(character)) tokens.push(returnDelimiters ? character : "", "");
      else tokens[tokens.length - 1] += character;
    }
    this.tokens = tokens.filter(Boolean).reverse();
  }

  countTokens(): int {
    return this.tokens.length;
  }

  hasMoreTokens(): boolean {
    return this.tokens.length > 0;
  }

  nextToken(): string {
    if (!this.hasMoreTokens()) throw new NoSuchElementException();
    return this.tokens.pop()!;
  }
}
