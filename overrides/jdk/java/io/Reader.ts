import { nonNull } from "../../../runtime/objects.ts";
import { charToString } from "../../../runtime/text.ts";
import type { byte, int, JavaType } from "../../../runtime/types.ts";
import { decode } from "../lang/charsets.ts";
import { JavaObject } from "../lang/Object.ts";
import { Closeable } from "./Closeable.ts";
import type { InputStream } from "./InputStream.ts";

export abstract class Reader extends JavaObject implements Closeable {
  static override readonly $name: string = "java.io.Reader";
  static override readonly $interfaces: readonly JavaType[] = [Closeable];

  abstract read(): int;

  close(): void {}
}

export class StringReader extends Reader {
  static override readonly $name: string = "java.io.StringReader";

  readonly #text: string;
  #position = 0;

  constructor(text: string) {
    super();
    this.#text = nonNull(text);
  }

  read(): int {
    return this.#position < this.#text.length ? this.#text.charCodeAt(this.#position++) : -1;
  }
}

export class InputStreamReader extends StringReader {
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

  constructor(source: Reader, _bufferSize?: int) {
    super();
    this.#source = nonNull(source);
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
