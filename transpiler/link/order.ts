/** Puts similar code close together, because gzip looks back only 32 kB and pays for distance. */
import { type Bundle, javaNameOf, lineage, type Piece, piecesOf, type Statement } from "./bundle.ts";
import { type MentionsOf, nameOf } from "./mentions.ts";
import { isAllocator } from "./optimize/allocation.ts";
import type { Layout } from "./split.ts";
import { contains, endOf, isKey, startOf } from "./syntax.ts";

/** A class with its nested classes, and the names that their code uses. */
interface Family {
  readonly classes: Statement[];
  readonly words: Set<string>;
}

/** The share of words in common, weighted towards large families, where there is more to gain. */
function affinity({ words: a }: Family, { words: b }: Family): number {
  let shared = 0;
  for (const word of a) if (b.has(word)) shared++;
  return (shared / (a.size + b.size - shared || 1)) * Math.sqrt(Math.min(a.size, b.size));
}

/** Joins the two most similar ends until one chain is left. */
function chain(families: readonly Family[]): Family[] {
  const pairs = families.flatMap((a, i) => families.slice(0, i).map((b) => ({ a, b, score: affinity(a, b) })));
  const chainOf = new Map(families.map((family) => [family, [family]]));
  for (const { a, b } of pairs.sort((x, y) => y.score - x.score)) {
    const [left, right] = [chainOf.get(a)!, chainOf.get(b)!];
    if (left === right) continue;
    if (left[0] === a) left.reverse();
    if (right.at(-1) === b) right.reverse();
    if (left.at(-1) !== a || right[0] !== b) continue;
    const joined = [...left, ...right];
    for (const family of joined) chainOf.set(family, joined);
  }
  return chainOf.get(families[0]) ?? [];
}

const DATA_NODES = /^(Literal|Template(Literal|Element)|Property|(Array|Object)Expression)$/;

/** A long text, or a table of literals. */
function isData({ value }: Statement): boolean {
  if (!value || endOf(value) - startOf(value) < 1000) return false;
  return !contains(value, (node, parent) => !DATA_NODES.test(node.type) && !isKey(node, parent));
}

export function orderStatements(bundle: Bundle, mentionsOf: MentionsOf, { live, base }: Layout): Statement[] {
  const livePieces = (statement: Statement): Piece[] => piecesOf(bundle, statement).filter((piece) => live.has(piece));
  const statements = bundle.statements.filter((statement) => livePieces(statement).length > 0);
  const families = new Map<string, Family>();
  for (const type of statements.filter((statement) => bundle.translated.has(statement))) {
    const [outer] = javaNameOf(type)!.split("$");
    const { classes, words } =
      families.get(outer) ?? families.set(outer, { classes: [], words: new Set() }).get(outer)!;
    classes.push(type);
    for (const piece of livePieces(type)) {
      if ("key" in piece && piece.key) words.add(piece.key.name);
      for (const key of mentionsOf(piece).keys) words.add(nameOf(key));
    }
  }

  // A function declaration could be called from anywhere above it.
  const ordered = statements.filter(({ value }) => value?.type === "FunctionDeclaration");
  const placed = new Set(ordered);
  const place = (statement: Statement | undefined): void => {
    if (!statement || placed.has(statement)) return;
    placed.add(statement);
    const atLoad = livePieces(statement).filter(({ kind }) => kind === "statement" || kind === "field");
    for (const { name } of atLoad.flatMap((piece) => mentionsOf(piece).variables)) place(bundle.declarations.get(name));
    ordered.push(statement);
  };
  // Data compresses best beside data. An allocator or a subclass would pull its translated class out of the chain.
  const canWait = (statement: Statement): boolean =>
    isData(statement) ||
    isAllocator(statement) ||
    lineage(bundle, statement).some((type) => bundle.translated.has(type));
  // Other hand-written code may run more at load than it names, so it keeps its order.
  statements.filter((statement) => !canWait(statement)).forEach(place);
  for (const isCommon of [true, false]) {
    const hasBase = ({ classes }: Family): boolean => classes.flatMap(livePieces).some((piece) => base.has(piece));
    const group = [...families.values()].filter((family) => hasBase(family) === isCommon);
    for (const { classes } of chain(group)) classes.forEach(place);
  }
  for (const isLast of [false, true]) statements.filter((statement) => isData(statement) === isLast).forEach(place);
  return ordered;
}
