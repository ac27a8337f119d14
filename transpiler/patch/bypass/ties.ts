/** Ties each fast path to the Java that it bypasses or counts on. */
import { memberKey } from "../../compiler/resolve/member-key.ts";
import type { ClassSymbol } from "../../compiler/resolve/symbols.ts";
import { ancestorsOf } from "../../compiler/resolve/types.ts";
import { fallbackName } from "../apply.ts";
import { writtenMembers } from "../match.ts";
import type { Member } from "../member-hash.ts";
import type { Override } from "../read.ts";
import { CallGraph, classOf } from "./call-graph.ts";
import { type Declaration, type Declarations, HEADER } from "./declarations.ts";
import type { Mentions } from "./mentions.ts";

export interface Tie extends Mentions {
  readonly path: Override;
  /** Of the member that it speeds up. */
  readonly title: string;
  /** The name under which the translated code of that member is kept. */
  readonly fallback?: string;
  readonly pieces: ReadonlySet<Declaration>;
}

export function titleOf({ className, name }: Override): string {
  return `${className}.${name}`;
}

/** Without the types of the TypeScript, a name counts in each class that the code can get hold of. */
function membersNamed(names: ReadonlySet<string>, classes: readonly ClassSymbol[], path: Override): Member[] {
  const inSight = new Set(classes);
  const found: Member[] = [];
  for (const symbol of inSight) {
    for (const ancestor of ancestorsOf(symbol)) inSight.add(ancestor);
    for (const member of writtenMembers(symbol)) {
      const isOwn = symbol.binaryName === path.className && memberKey(member) === path.name;
      if (!isOwn && !names.has(member.targetName)) continue;
      found.push(member);
      const parameters = isOwn && member.kind !== "field" ? member.parameters.map(({ type }) => type) : [];
      for (const type of [member.kind === "field" ? member.type : member.returnType, ...parameters]) {
        inSight.add(classOf(type) ?? symbol);
      }
    }
  }
  return found;
}

/** `compiled` are the classes of the same library after lowering, which know their names in TypeScript. */
export function tiesOf(
  mentionsOf: (override: Override) => Mentions,
  overrides: readonly Override[],
  declarations: Declarations,
  compiled: readonly ClassSymbol[],
): Tie[] {
  const graph = new CallGraph(declarations);
  const pieceOf = ({ binaryName }: ClassSymbol, key: string): Declaration[] =>
    [declarations.get(`${binaryName}.${key}`)].filter((piece) => piece !== undefined);

  return overrides
    .filter(({ kind }) => kind === "fastPath")
    .map((path) => {
      const mentions = mentionsOf(path);
      const { names, additions } = mentions;
      const withThrows = names.has("throw");

      // A fast path also counts on what it tests for, reads and calls, where the Java may do otherwise.
      const named = compiled.filter(({ targetName }) => names.has(targetName));
      const tested = named.flatMap((each) => pieceOf(each, HEADER));
      const patched = compiled.filter(({ binaryName }) => [path, ...additions].some((o) => o.className === binaryName));
      const used = membersNamed(names, [...named, ...patched], path);
      const starts = [
        ...used.flatMap((each) => pieceOf(each.owner, memberKey(each))),
        ...tested.flatMap(({ owner }) => graph.headersBelow(owner)),
      ];
      const member = used.find((each) => `${each.owner.binaryName}.${memberKey(each)}` === titleOf(path));
      const fallback = member && fallbackName(member.targetName, member.owner.targetName);
      return { ...mentions, path, title: titleOf(path), fallback, pieces: graph.reachedFrom(starts, withThrows) };
    });
}
