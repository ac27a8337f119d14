// Where System.out and System.err lead.
import type { byte, int } from "../../../runtime/types.ts";
import { OutputStream } from "../io/OutputStream.ts";
import { PrintStream } from "../io/PrintStream.ts";

type StreamName = "stdout" | "stderr";
type Host = { process?: Partial<Record<StreamName, { write(text: string): unknown }>> };

/** Writes to the host's own stream if it has one, and otherwise to the console, which takes only whole lines. */
class HostOutput extends OutputStream {
  readonly #name: StreamName;
  readonly #decoder = new TextDecoder();
  #openLine = "";

  constructor(name: StreamName) {
    super();
    this.#name = name;
  }

  write$int(value: int): void {
    this.write$bytes$int$int([value], 0, 1);
  }

  override write$bytes$int$int(bytes: byte[], offset: int, count: int): void {
    const text = this.#decoder.decode(new Uint8Array(bytes.slice(offset, offset + count)), { stream: true });
    const stream = (globalThis as Host).process?.[this.#name];
    if (stream) return void stream.write(text);
    const lines = (this.#openLine + text).split("\n");
    this.#openLine = lines.pop()!;
    for (const line of lines) console[this.#name === "stdout" ? "log" : "error"](line);
  }
}

export function standardStream(name: StreamName): PrintStream {
  return new PrintStream(new HostOutput(name));
}
