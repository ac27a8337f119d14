import type { int } from "../../../../runtime/types.ts";
import { itself } from "../Iterator.ts";
import { anchor, lineEndTest } from "./anchors.ts";
import { readCharacter, readClass, testFor } from "./char-classes.ts";
import { CANON_EQ, DOTALL, UNICODE_CASE, UNICODE_CLASSES } from "./flags.ts";
import {
  atomic,
  backReference,
  captured,
  choice,
  type Greed,
  lookahead,
  lookbehind,
  type Node,
  repeated,
  sequence,
  single,
} from "./nodes.ts";
import { PatternScanner, unsupportedInRegex } from "./PatternScanner.ts";
import { negated } from "./properties.ts";

/** In the order of their bits. */
const INLINE_FLAGS = "dixm-su-U";

/** Reads a pattern into the nodes that match it. */
export class PatternParser extends PatternScanner {
  groupCount: int = 0;
  readonly groupNames: Map<string, int> = new Map();
  readonly root: Node;

  constructor(regex: string, flags: int) {
    super(regex, flags & UNICODE_CLASSES ? flags | UNICODE_CASE : flags);
    if (flags & CANON_EQ) unsupportedInRegex("CANON_EQ");
    this.root = this.readChoice();
    if (!this.take(/$/y)) this.fail("Unmatched closing ')'");
  }

  private readChoice(): Node {
    const options: Node[] = [];
    do {
      const parts: Node[] = [];
      while (!this.take(/(?=[|)])|$/y)) {
        const atom = this.readAtom();
        if (atom) parts.push(this.readQuantifier(atom));
      }
      options.push(parts.length === 1 ? parts[0] : sequence(parts));
    } while (this.take(/\|/y));
    return options.length === 1 ? options[0] : choice(options);
  }

  private readQuantifier(atom: Node): Node {
    const [mark] = this.take(/[?*+{]/y) ?? [];
    if (!mark) return atom;
    let [min, max] = [Number(mark === "+"), mark === "?" ? 1 : Infinity];
    if (mark === "{") {
      min = max = Number((this.raw(/\d+/y) ?? this.fail("Illegal repetition", 1))[0]);
      if (this.take(/,/y)) max = Number(this.take(/\d+/y)?.[0] ?? Infinity);
      if (!this.take(/\}/y)) this.fail("Unclosed counted closure", 1);
      if (max < min) this.fail("Illegal repetition range");
    }
    return repeated(atom, min, max, this.take(/[?+]?/y)![0] as Greed);
  }

  /** Gives nothing for a group that only sets flags. */
  private readAtom(): Node | undefined {
    const { flags } = this;
    if (this.raw(/\(/y)) return this.readGroup();
    if (this.raw(/\[/y)) return single(readClass(this));
    if (this.raw(/\./y)) return single(flags & DOTALL ? () => true : negated(lineEndTest(flags)));
    if (this.raw(/(?=\{)/y)) return sequence([]);
    if (this.raw(/\\b\{g\}/y)) unsupportedInRegex("\\b{g}");
    if (this.raw(/\\R/y)) return new PatternParser("\\r\\n|\\v", 0).root;
    const dangling = this.raw(/[?*+]/y);
    if (dangling) this.fail(`Dangling meta character '${dangling[0]}'`);
    const mark = this.raw(/[$^]|\\([AzZGbB])/y);
    if (mark) return anchor(mark[1] ?? mark[0], flags);
    const group = this.readReference();
    return group ? backReference(group, flags) : single(testFor(readCharacter(this), flags));
  }

  private readReference(): int | undefined {
    if (this.raw(/\\k/y)) {
      if (!this.take(/</y)) this.fail("\\k is not followed by '<' for named capturing group", 1);
      const name = this.readName();
      return this.groupNames.get(name) ?? this.fail(`named capturing group <${name}> does not exist`);
    }
    const digits = this.raw(/\\([1-9]\d*)/y)?.[1];
    if (!digits) return undefined;
    // Further digits count only while there is such a group.
    let length = digits.length;
    for (; length > 1 && Number(digits.slice(0, length)) > this.groupCount; length--) this.at--;
    return Number(digits.slice(0, length));
  }

  private readName(): string {
    const [name] =
      this.take(/[a-z][a-z\d]*/iy) ?? this.fail("capturing group name does not start with a Latin letter", 1);
    return this.take(/>/y) ? name : this.fail("named capturing group is missing trailing '>'", 1);
  }

  private readGroup(): Node | undefined {
    const { flags } = this;
    const wrap = this.readGroupKind();
    if (!wrap) return undefined;
    const body = this.readChoice();
    const node = wrap(body);
    if (!this.take(/\)/y)) this.fail("Unclosed group", 1);
    this.flags = flags;
    return node;
  }

  private readGroupKind(): ((body: Node) => Node) | undefined {
    const kind = this.take(/\?(<?[=!]|[<>]|)/y)?.[1];
    if (kind === undefined || kind === "<") {
      const name = kind && this.readName();
      if (name && this.groupNames.has(name)) this.fail(`Named capturing group <${name}> is already defined`);
      const group = ++this.groupCount;
      if (name) this.groupNames.set(name, group);
      return (body) => captured(body, group);
    }
    if (kind === ">") return atomic;
    if (kind.length === 1) return (body) => lookahead(body, kind === "=");
    if (kind) {
      const fault = "Look-behind group does not have an obvious maximum length";
      return (body) => (Number.isNaN(body.longest) ? this.fail(fault) : lookbehind(body, kind === "<="));
    }
    const [, on, off = ""] = this.take(/([dixmsuUc]*)(?:-([dixmsuUc]*))?/y)!;
    if (on.includes("c")) unsupportedInRegex("CANON_EQ");
    const bitsOf = (letters: string): int =>
      [...letters.replace("U", "Uu")].reduce((bits, letter) => bits | (1 << INLINE_FLAGS.indexOf(letter)), 0);
    this.flags = (this.flags | bitsOf(on)) & ~bitsOf(off);
    const [end] = this.take(/[:)]/y) ?? this.fail("Unknown inline modifier", 1);
    return end === ":" ? itself : undefined;
  }
}
