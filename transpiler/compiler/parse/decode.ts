/** Bytes to text. */
import { CompileError, type Position, type SourceFile } from "../diagnostics.ts";
import { MAX_FILE_BYTES } from "./limits.ts";

const START: Position = { line: 1, column: 1 };

export function decodeSource(path: string, bytes: Uint8Array): SourceFile {
  function refuse(at: Position, message: string): never {
    throw new CompileError([{ path, ...at, message }]);
  }

  if (bytes.length > MAX_FILE_BYTES) {
    refuse(START, `the file is too large: it has ${bytes.length} bytes and the limit is ${MAX_FILE_BYTES}`);
  }
  if (looksLikeUtf16(bytes)) refuse(START, "the file is not UTF-8: it looks like UTF-16; save it as UTF-8");
  try {
    // Java ignores a closing Ctrl-Z, which old editors write.
    const content = bytes.at(-1) === 0x1a ? bytes.subarray(0, -1) : bytes;
    return { path, text: withLineFeeds(new TextDecoder("utf-8", { fatal: true }).decode(content)) };
  } catch {
    const offset = firstInvalidByte(bytes);
    const lines = withLineFeeds(new TextDecoder().decode(bytes.subarray(0, offset))).split("\n");
    const byte = bytes[offset].toString(16).toUpperCase();
    refuse(
      { line: lines.length, column: lines.at(-1)!.length + 1 },
      `the file is not UTF-8: byte 0x${byte} starts no valid character; save it as UTF-8`,
    );
  }
}

function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** A byte-order mark, or the zero half of the ASCII character that any Java file starts with. */
function looksLikeUtf16([first, second]: Uint8Array): boolean {
  if (second === undefined) return false;
  return (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff) || (first === 0) !== (second === 0);
}

/** Lenient decoding keeps everything up to the first fault, so encoding it again differs first in that character. */
function firstInvalidByte(bytes: Uint8Array): number {
  const repaired = new TextEncoder().encode(new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes));
  let offset = 0;
  while (offset < bytes.length && bytes[offset] === repaired[offset]) offset++;
  while ((repaired[offset] & 0xc0) === 0x80) offset--;
  return offset;
}
