import { JavaInterface } from "../../../runtime/interface.ts";
import type { char, int, JavaType } from "../../../runtime/types.ts";
import type { CharSequence } from "./CharSequence.ts";
import { JavaObject } from "./Object.ts";

export interface Appendable {
  append$char(code: char): Appendable;
  append$CharSequence(text: CharSequence): Appendable;
  append$CharSequence$int$int(text: CharSequence, start: int, end: int): Appendable;
}

export abstract class Appendable extends JavaInterface {
  static override readonly $name: string = "java.lang.Appendable";

  /** A JavaScript caller may give any object with an `append(text)`. */
  static $from(value: unknown): unknown {
    return typeof (value as Partial<TextSink>).append === "function" ? new SinkAppender(value as TextSink) : undefined;
  }
}

interface TextSink {
  append(text: string): unknown;
}

class SinkAppender extends JavaObject implements Appendable {
  static override readonly $interfaces: readonly JavaType[] = [Appendable];

  readonly $value: TextSink;

  constructor(sink: TextSink) {
    super();
    this.$value = sink;
  }

  append$char(code: char): Appendable {
    this.$value.append(String.fromCharCode(code));
    return this;
  }

  append$CharSequence(text: CharSequence): Appendable {
    this.$value.append(`${text}`);
    return this;
  }

  append$CharSequence$int$int(text: CharSequence, start: int, end: int): Appendable {
    this.$value.append(`${text}`.slice(start, end));
    return this;
  }
}
