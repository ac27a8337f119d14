import { nonNull } from "../../../runtime/objects.ts";
import { charToString } from "../../../runtime/text.ts";
import type { byte, int, JavaType } from "../../../runtime/types.ts";
import { decode } from "../lang/charsets.ts";
import { JavaObject } from "../lang/Object.ts";
import { IllegalArgumentException } from "../lang/Throwable.ts";
import { Closeable } from "./Closeable.ts";
import type { InputStream } from "./InputStream.ts";
import { IOException } from "./IOException.ts";

export abstract class Reader extends JavaObject implements Closeable {
  static override readonly $name: string = "java.io.Reader";
  static override readonly $interfaces: readonly JavaType[] = [Closeable];

  abstract read(): int;

  close(): void {}
}

function closed(): never {
  throw new IOException("Stream closed");
}

export class TextReader extends Reader {
  #text: string | undefined;
  #position = 0;

  constructor(text: string) {
    super();
    this.#text = nonNull(text);
  }

  read(): int {
    const text = this.#text ?? closed();
    return this.#position < text.length ? text.charCodeAt(this.#position++) : -1;
  }

  override close(): void {
    this.#text = undefined;
  }
}

export class StringReader extends TextReader {
  static override readonly $name: string = "java.io.StringReader";
}

export class InputStreamReader extends TextReader {
  static override readonly $name: string = "java.io.InputStreamReader";

  constructor(source: InputStream, charset: string = "UTF-8") {
    const bytes: byte[] = [];
    for (let next; (next = source.read()) >= 0;) bytes.push(next);
    super(decode(bytes, charset));
  }
}

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

export class BufferedReader extends Reader {
  static override readonly $name: string = "java.io.BufferedReader";

  readonly #source: Reader;
  #afterReturn = false;

  constructor(source: Reader, bufferSize: int = 1) {
    super();
    this.#source = nonNull(source);
    if (bufferSize <= 0) throw new IllegalArgumentException("Buffer size <= 0");
  }

  read(): int {
    const code = this.#source.read();
    const endsLastLine = this.#afterReturn && code === LINE_FEED;
    this.#afterReturn = false;
    return endsLastLine ? this.#source.read() : code;
  }

  readLine(): string {
    let code = this.read();
    if (code < 0) return null!;
    let line = "";
    for (; code >= 0 && code !== LINE_FEED && code !== CARRIAGE_RETURN; code = this.read()) line += charToString(code);
    this.#afterReturn = code === CARRIAGE_RETURN;
    return line;
  }

  override close(): void {
    this.#source.close();
  }
}
