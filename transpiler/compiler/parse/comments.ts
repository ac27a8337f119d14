/** Hands each comment out once, in source order, to the declaration or statement that it belongs to. */
export interface Comment {
  start: number;
  end: number;
}

export class Comments {
  readonly #text: string;
  readonly #comments: Comment[];
  #next: number = 0;

  constructor(text: string, comments: Comment[]) {
    this.#text = text;
    this.#comments = comments;
  }

  /** Those not yet taken that start before `offset`. */
  before(offset: number): string[] {
    const taken: string[] = [];
    while (this.#next < this.#comments.length && this.#comments[this.#next].start < offset) taken.push(this.#take());
    return taken;
  }

  /**
   * As `before`, with the layout of a method's body: an empty string stands for a blank line, and a comment that ended
   * a line of code starts with a space.
   */
  inCodeBefore(offset: number): string[] {
    const taken: string[] = [];
    for (;;) {
      const start = Math.min(this.#comments[this.#next]?.start ?? offset, offset);
      const lineBreaks = this.#lineBreaksBefore(start);
      if (lineBreaks > 1) taken.push("");
      if (start === offset) return taken;
      const comment = this.#take();
      taken.push(lineBreaks === 0 && comment.startsWith("//") ? ` ${comment}` : comment);
    }
  }

  #lineBreaksBefore(offset: number): number {
    let count = 0;
    for (let at = offset - 1; /\s/.test(this.#text.charAt(at)); at--) if (this.#text[at] === "\n") count++;
    return count;
  }

  /** Those left inside a construct that ends at `end`, and one that follows it on the same line. */
  through(end: number): string[] {
    const taken = this.before(end);
    const next = this.#comments[this.#next];
    if (next && /^[ \t,]*$/.test(this.#text.slice(end, next.start)) && !this.#text.startsWith("/**", next.start)) {
      taken.push(this.#take());
    }
    return taken;
  }

  #take(): string {
    const { start, end } = this.#comments[this.#next++];
    // A line separator would end a JavaScript comment, and controls or half a surrogate pair would spoil the file.
    return this.#text
      .slice(start, end)
      .replaceAll("\t", "    ")
      .replace(
        /(?!\n)[\p{Cc}\p{Cs}\u2028\u2029]/gu,
        (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
      );
  }
}

export function isJavadoc(comment: string): boolean {
  return comment.startsWith("/**") && comment !== "/**/";
}
