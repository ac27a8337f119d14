import { implementsInterface, JavaInterface } from "../../../runtime/interface.ts";
import type { char, int } from "../../../runtime/types.ts";
import { StringIndexOutOfBoundsException } from "./Throwable.ts";

export interface CharSequence {
  length(): int;
  charAt(index: int): char;
  subSequence(start: int, end: int): CharSequence;
}

export abstract class CharSequence extends JavaInterface {
  static override readonly $name: string = "java.lang.CharSequence";

  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "string" || implementsInterface(value, CharSequence);
  }

  static length$self(self: CharSequence): int {
    return typeof self === "string" ? (self as string).length : self.length();
  }

  static charAt(self: CharSequence, index: int): char {
    return typeof self === "string" ? charAt(self, index) : self.charAt(index);
  }

  static subSequence(self: CharSequence, start: int, end: int): CharSequence {
    return typeof self === "string" ? asSequence(substring(self, start, end)) : self.subSequence(start, end);
  }
}

/** A string is a `CharSequence` to Java, though not to TypeScript. */
export function asSequence(text: string): CharSequence {
  return text as unknown as CharSequence;
}

/** The JVM stores Latin-1 text apart from other text, and words this fault differently for each. */
function badIndex(text: string, index: int): never {
  const isWide = /[\u0100-\uffff]/.test(text);
  const message = isWide ? `index ${index}, length ${text.length}` : `String index out of range: ${index}`;
  throw new StringIndexOutOfBoundsException(message);
}

export function charAt(text: string, index: int): char {
  return index < text.length && index >= 0 ? text.charCodeAt(index) : badIndex(text, index);
}

function badRange(begin: int, end: int, length: int): never {
  throw new StringIndexOutOfBoundsException(`begin ${begin}, end ${end}, length ${length}`);
}

export function substring(text: string, begin: int, end: int): string {
  const length = text.length;
  return begin >= 0 && begin <= end && end <= length ? text.slice(begin, end) : badRange(begin, end, length);
}
