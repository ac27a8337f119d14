// Text to and from bytes, for String's constructors and getBytes.
import { nonNull } from "../../../runtime/objects.ts";
import type { byte } from "../../../runtime/types.ts";
import { UnsupportedEncodingException } from "../io/IOException.ts";
import { UnsupportedOperationException } from "./Throwable.ts";

/** The highest character of a single-byte charset, or null for UTF-8. */
function highestCharacter(charset: string): number | null {
  if (/^UTF-?8$/i.test(charset)) return null;
  if (/^(ISO[-_]?8859[-_]1|latin1)$/i.test(charset)) return 255;
  if (/^(US-)?ASCII$/i.test(charset)) return 127;
  if (/^(UTF|ISO|windows|Cp|IBM|EUC|KOI|GB|Big5|Shift)/i.test(charset)) {
    throw new UnsupportedOperationException(
      `The charset ${charset} is not supported: use UTF-8, ISO-8859-1 or US-ASCII`,
    );
  }
  throw new UnsupportedEncodingException(nonNull(charset));
}

export function encode(text: string, charset: string): byte[] {
  const highest = highestCharacter(charset);
  const bytes =
    highest === null
      ? new TextEncoder().encode(text.replace(/\p{Surrogate}/gu, "?"))
      : Array.from(text, (character) => (character.charCodeAt(0) > highest ? "?" : character).charCodeAt(0));
  return [...new Int8Array(bytes)];
}

export function decode(bytes: readonly byte[], charset: string): string {
  const highest = highestCharacter(charset);
  const unsigned = new Uint8Array(bytes);
  const text = Array.from(unsigned, (code) => String.fromCharCode(code > (highest ?? 255) ? 0xfffd : code)).join("");
  if (highest !== null) return text;
  // The JVM counts an encoded surrogate as one fault, and TextDecoder each of its bytes.
  const marked = text.replace(/\xed[\xa0-\xbf][\x80-\xbf]?/g, "\xff");
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(marked, (each) => each.charCodeAt(0)));
}
