/** Unicode escapes, which Java translates before it reads tokens, and the way back to positions in the file. */
import type { Diagnostic, Position, SourceFile } from "../diagnostics.ts";

export class SourceText {
  /** The file's text with its escapes translated. The parser's offsets count in this. */
  readonly text: string;
  readonly #path: string;
  readonly #diagnostics: Diagnostic[];
  readonly #lineStarts: number[];
  /** From each of these offsets on, the file's own offset is larger by the shift of the same index. */
  readonly #shiftStarts: number[] = [0];
  readonly #shifts: number[] = [0];

  constructor(file: SourceFile, diagnostics: Diagnostic[]) {
    this.#path = file.path;
    this.#diagnostics = diagnostics;
    this.#lineStarts = lineStarts(file.text);
    // Matching a doubled backslash too keeps its second half from starting an escape.
    this.text = file.text.replace(/\\(?:\\|u+([0-9a-fA-F]{4})?)/g, (escape, digits: string | undefined, offset) => {
      if (escape === "\\\\") return escape;
      const shift = this.#shifts.at(-1)!;
      if (digits === undefined) this.report(offset - shift, "a unicode escape needs four hexadecimal digits after \\u");
      this.#shiftStarts.push(offset - shift + 1);
      this.#shifts.push(shift + escape.length - 1);
      return digits === undefined ? "u" : String.fromCharCode(parseInt(digits, 16));
    });
  }

  fileOffset(offset: number): number {
    return offset + this.#shifts[lastNotAbove(this.#shiftStarts, offset)];
  }

  position(offset: number): Position {
    const inFile = this.fileOffset(offset);
    const line = lastNotAbove(this.#lineStarts, inFile);
    return { line: line + 1, column: inFile - this.#lineStarts[line] + 1 };
  }

  report(where: number | Position, message: string): void {
    const { line, column } = typeof where === "number" ? this.position(where) : where;
    this.#diagnostics.push({ path: this.#path, line, column, message });
  }
}

export function lineStarts(text: string): number[] {
  const starts = [0];
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) starts.push(end + 1);
  return starts;
}

function lastNotAbove(sorted: number[], value: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (sorted[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
