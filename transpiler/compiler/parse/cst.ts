/** Walking java-parser's concrete tree, whose children are grouped by the name of their rule or token. */
import type { Position } from "../diagnostics.ts";
import type { Comments } from "./comments.ts";
import type { SourceText } from "./source-text.ts";

export interface Rule {
  name: string;
  children: Record<string, (Rule | Token)[] | undefined>;
  location: { startOffset: number; endOffset: number };
}

export interface Token {
  image: string;
  startOffset: number;
  endOffset: number;
}

const NONE: never[] = [];

export function rules(parent: Rule | undefined, name: string): Rule[] {
  return (parent?.children[name] ?? NONE) as Rule[];
}

export function optional(parent: Rule | undefined, name: string): Rule | undefined {
  return rules(parent, name)[0];
}

/** A child that the grammar guarantees. */
export function rule(parent: Rule, name: string): Rule {
  return parent.children[name]![0] as Rule;
}

export function tokens(parent: Rule, name: string): Token[] {
  return (parent.children[name] ?? NONE) as Token[];
}

export function has(parent: Rule, name: string): boolean {
  return parent.children[name] !== undefined;
}

/** The child that the parser met first: for a rule that is a choice, the alternative taken. */
export function first<Child extends Rule | Token = Rule>(parent: Rule): Child {
  for (const name in parent.children) return parent.children[name]![0] as Child;
  throw new Error(`The rule ${parent.name} is empty`);
}

export function isRule(element: Rule | Token): element is Rule {
  return "children" in element;
}

export function startOf(element: Rule | Token): number {
  return isRule(element) ? element.location.startOffset : element.startOffset;
}

/** Just past the last character. */
export function endOf(element: Rule | Token): number {
  return (isRule(element) ? element.location.endOffset : element.endOffset) + 1;
}

export function inSourceOrder(parent: Rule): (Rule | Token)[] {
  return Object.values(parent.children)
    .flatMap((group) => group!)
    .sort((a, b) => startOf(a) - startOf(b));
}

/** What converting one file needs besides the tree. */
export class Reader {
  readonly source: SourceText;
  readonly comments: Comments;
  /** By offset, the type's text for each cast that was masked as an operator. */
  readonly casts: Map<number, string>;
  /** Where the parsed text starts in the source: only the type of such a cast is parsed apart. */
  readonly #base: number;

  constructor(source: SourceText, comments: Comments, casts: Map<number, string>, base: number = 0) {
    this.source = source;
    this.comments = comments;
    this.casts = casts;
    this.#base = base;
  }

  at(element: Rule | Token): Position {
    return this.source.position(this.#base + startOf(element));
  }

  /** As written, not as masked. */
  text(element: Rule | Token): string {
    return this.source.text.slice(this.#base + startOf(element), this.#base + endOf(element));
  }

  identifier(parent: Rule): string {
    return this.text(tokens(parent, "Identifier")[0] ?? parent);
  }

  identifiers(parent: Rule): string[] {
    return tokens(parent, "Identifier").map((token) => this.text(token));
  }

  /** Conversion carries on, to find the file's other faults; its result is then dropped. */
  report(element: Rule | Token, message: string): void {
    this.source.report(this.at(element), message);
  }

  unsupported(element: Rule | Token, plural: string): void {
    this.report(element, `${plural} are not supported: the supported syntax is that of Java 17`);
  }
}
