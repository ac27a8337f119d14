/** Changes to a module that may nest: what replaces a node can hold other nodes, with their own changes. */
import type { Module } from "../link.ts";
import { endOf, type Node, startOf } from "../syntax.ts";
import { firstFrom, Writer } from "../writer.ts";

/** New text, a node as rewritten, or a list of these. Within its own replacement, a node stands for what it was before. */
export type Code = string | Node | readonly Code[];

interface Change {
  readonly start: number;
  readonly end: number;
  readonly code: Code;
  /** Of two changes to one node, the later wraps the earlier. */
  readonly order: number;
}

/** A template whose holes are `Code`. */
export const js = (texts: TemplateStringsArray, ...holes: Code[]): Code =>
  texts.flatMap((text, i) => [text, holes[i] ?? ""]);

export class Rewriter {
  readonly #changes: Change[] = [];

  replace(node: Node, code: Code): void {
    this.#changes.push({ start: startOf(node), end: endOf(node), code, order: this.#changes.length });
  }

  before(node: Node, code: Code): void {
    this.replace(node, [code, node]);
  }

  after(node: Node, code: Code): void {
    this.replace(node, [node, code]);
  }

  finish(module: Module): Module {
    const changes = this.#changes.sort((a, b) => a.start - b.start || b.end - a.end || b.order - a.order);
    const out = new Writer(module.code, module.map, []);
    const open = new Set<Change>();
    const print = (code: Code, origin: number): void => {
      if (typeof code === "string") out.addFor(origin, code);
      else if ("type" in code) copy(startOf(code), endOf(code));
      else for (const part of code) print(part, origin);
    };
    const copy = (start: number, end: number): void => {
      let position = start;
      for (let i = firstFrom(changes, start); changes[i]?.start < end; i++) {
        const change = changes[i];
        if (change.start < position || change.end > end || open.has(change)) continue;
        out.copy(position, change.start);
        open.add(change);
        print(change.code, change.start);
        open.delete(change);
        position = change.end;
      }
      out.copy(position, end);
    };
    copy(0, module.code.length);
    return { ...module, ...out.finish() };
  }
}
