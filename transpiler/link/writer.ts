/** Puts a module together from new text and edited ranges of the bundle, with a map that leads to the TypeScript. */
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { Edit } from "./bundle.ts";

export interface SourceMap {
  readonly version: 3;
  readonly sources: readonly string[];
  readonly sourcesContent: readonly string[];
  readonly names: readonly string[];
  readonly mappings: string;
}

interface Mark {
  readonly start: number;
  readonly origin: readonly [source: number, line: number, column: number];
}

/** Where something was written that can be cut out again. */
export interface Span {
  /** A piece or a node of the bundle, or whatever else was printed. */
  readonly subject: object;
  readonly start: number;
  readonly end: number;
  readonly enclosing?: object;
}

export function firstFrom(sorted: readonly { start: number }[], offset: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle].start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class Writer {
  readonly #code: string;
  readonly #map: SourceMap;
  readonly #edits: readonly Edit[];
  readonly #marks: Mark[] = [];
  readonly #names = new Map<string, number>();
  readonly #lines: SourceMapSegment[][] = [[]];
  readonly #open: object[] = [];
  readonly spans: Span[] = [];
  #text = "";
  #column = 0;

  constructor(code: string, map: SourceMap, edits: readonly Edit[]) {
    this.#code = code;
    this.#map = map;
    this.#edits = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
    let lineStart = 0;
    for (const segments of decode(map.mappings)) {
      for (const segment of segments) {
        if (segment.length === 1) continue;
        this.#marks.push({ start: lineStart + segment[0], origin: [segment[1], segment[2], segment[3]] });
      }
      lineStart = code.indexOf("\n", lineStart) + 1;
    }
  }

  add(text: string): void {
    this.#text += text;
    this.#column += text.length;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
      this.#lines.push([]);
      this.#column = text.length - at - 1;
    }
  }

  span(subject: object, print: () => void): void {
    const start = this.#text.length;
    this.#open.push(subject);
    print();
    this.#open.pop();
    this.spans.push({ subject, start, end: this.#text.length, enclosing: this.#open.at(-1) });
  }

  /** Adds text that stands for what the bundle has at `offset`. */
  addFor(offset: number, text: string, name?: string): void {
    const mark = this.#marks[firstFrom(this.#marks, offset + 1) - 1];
    if (name && !this.#names.has(name)) this.#names.set(name, this.#names.size);
    const line = this.#lines.at(-1)!;
    if (mark && text)
      line.push(name ? [this.#column, ...mark.origin, this.#names.get(name)!] : [this.#column, ...mark.origin]);
    this.add(text);
  }

  copy(start: number, end: number): void {
    let position = start;
    for (let i = firstFrom(this.#edits, start); this.#edits[i]?.end <= end && this.#edits[i].start < end; i++) {
      const edit = this.#edits[i];
      this.#copyUnchanged(position, edit.start);
      this.addFor(edit.start, edit.text, edit.name);
      position = edit.end;
    }
    this.#copyUnchanged(position, end);
  }

  #copyUnchanged(start: number, end: number): void {
    let position = start;
    for (let i = firstFrom(this.#marks, start); this.#marks[i]?.start < end; i++) {
      const { start: next, origin } = this.#marks[i];
      this.add(this.#code.slice(position, next));
      this.#lines.at(-1)!.push([this.#column, origin[0], origin[1], origin[2]]);
      position = next;
    }
    this.add(this.#code.slice(position, end));
  }

  finish(): { code: string; map: SourceMap } {
    const { sources, sourcesContent } = this.#map;
    const names = [...this.#names.keys()];
    return { code: this.#text, map: { version: 3, sources, sourcesContent, names, mappings: encode(this.#lines) } };
  }
}
