// A backtracking matcher. JavaScript's own treats groups, case and line ends differently, and has no possessive match.
import type { int } from "../../../../runtime/types.ts";
import { caseless } from "./char-classes.ts";
import type { CharTest } from "./properties.ts";

export interface Attempt {
  readonly text: string;
  /** The start and the end of each group, or -1. */
  readonly bounds: int[];
  /** Where the last match ended. */
  readonly previousEnd: int;
}

/** Goes on from an index, and tells whether the whole pattern then matched. */
export type Rest = (index: int) => boolean;

export interface Node {
  match(attempt: Attempt, index: int, rest: Rest): boolean;
  /** The most UTF-16 units that it can take, or NaN if Java finds no obvious limit. */
  readonly longest: number;
  /** Only on a node that takes exactly one character. */
  readonly test?: CharTest;
}

export type Greed = "" | "?" | "+";

function after(text: string, index: int, test: CharTest): int {
  const code = text.codePointAt(index);
  return code === undefined || !test(code) ? -1 : index + (code > 0xffff ? 2 : 1);
}

export function single(test: CharTest): Node {
  const match: Node["match"] = ({ text }, index, rest) => (index = after(text, index, test)) >= 0 && rest(index);
  return { test, longest: 1, match };
}

export function assertion(holds: (attempt: Attempt, index: int) => boolean): Node {
  return { longest: 0, match: (attempt, index, rest) => holds(attempt, index) && rest(index) };
}

export function sequence(nodes: readonly Node[]): Node {
  return nodes.reduceRight(
    (tail, head) => ({
      longest: head.longest + tail.longest,
      match: (attempt, index, rest) => head.match(attempt, index, (next) => tail.match(attempt, next, rest)),
    }),
    assertion(() => true),
  );
}

export function choice(nodes: readonly Node[]): Node {
  return {
    longest: Math.max(...nodes.map(({ longest }) => longest)),
    match: (attempt, index, rest) => nodes.some((node) => node.match(attempt, index, rest)),
  };
}

export function captured(node: Node, group: int): Node {
  const match: Node["match"] = (attempt, start, rest) =>
    node.match(attempt, start, (end) => {
      const before = attempt.bounds.splice(2 * group, 2, start, end);
      return rest(end) || (attempt.bounds.splice(2 * group, 2, ...before), false);
    });
  return { longest: node.longest, match };
}

/** Takes the node's first way of matching, and tries no other. */
export function atomic(node: Node): Node {
  const match: Node["match"] = (attempt, index, rest) =>
    node.match(attempt, index, (end) => ((index = end), true)) && rest(index);
  return { longest: node.longest, match };
}

export function lookahead(node: Node, wanted: boolean): Node {
  return assertion((attempt, index) => node.match(attempt, index, () => true) === wanted);
}

export function lookbehind(node: Node, wanted: boolean): Node {
  return assertion((attempt, index) => {
    for (let start = index; start >= Math.max(0, index - node.longest); start--) {
      if (node.match(attempt, start, (end) => end === index)) return wanted;
    }
    return !wanted;
  });
}

export function backReference(group: int, flags: int): Node {
  const fold = (text: string): string => Array.from(text, (each) => caseless(each.codePointAt(0)!, flags)).join();
  const match: Node["match"] = ({ text, bounds }, index, rest) => {
    const wanted = text.slice(bounds[2 * group], bounds[2 * group + 1]);
    const end = index + wanted.length;
    return bounds[2 * group] >= 0 && fold(text.slice(index, end)) === fold(wanted) && rest(end);
  };
  return { longest: NaN, match };
}

/** A loop, so that a long run of characters needs no stack. */
function run(test: CharTest, min: int, max: number, greed: Greed): Node["match"] {
  return ({ text }, index, rest) => {
    const ends: int[] = [];
    for (let count = 0; index >= 0; index = count++ < max ? after(text, index, test) : -1) {
      if (count < min) continue;
      if (greed !== "?") ends.push(index);
      else if (rest(index)) return true;
    }
    return (greed === "+" ? ends.slice(-1) : ends.reverse()).some((end) => rest(end));
  };
}

export function repeated(node: Node, min: int, max: number, greed: Greed): Node {
  if (node.test) return { longest: max, match: run(node.test, min, max, greed) };
  const step = greed === "+" ? atomic(node) : node;
  const from = (count: int, attempt: Attempt, index: int, rest: Rest): boolean => {
    // A round that takes nothing is the last.
    const again = (): boolean =>
      count < max &&
      step.match(attempt, index, (next) => (next === index ? rest(next) : from(count + 1, attempt, next, rest)));
    if (count < min) return again();
    return greed === "?" ? rest(index) || again() : again() || rest(index);
  };
  const loop: Node = { longest: max === Infinity ? NaN : node.longest * max, match: (...args) => from(0, ...args) };
  return greed === "+" ? atomic(loop) : loop;
}
