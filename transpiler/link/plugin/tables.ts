/** What the rows of `$api` mean: the general dispatch calls the bodies that they name, with converted arguments. */
import type * as ES from "estree";
import type { Piece as Facts } from "../../../overrides/plugin/graph.ts";
import { classOf, lineage, type Member, type Statement } from "../bundle.ts";
import { supertypes } from "../mentions.ts";
import { endOf, type Node, startOf, walk } from "../syntax.ts";
import { add, type Reader } from "./facts.ts";

export const isInterface = ({ members }: Statement): boolean => members.some(({ key }) => key?.name === "$brand");

function declarationsIn({ bundle }: Reader, root: Node): Statement[] {
  const found: Statement[] = [];
  walk(root, (node) => {
    const declaration = node.type === "Identifier" && bundle.declarations.get(node.name);
    if (declaration) found.push(declaration);
  });
  return found;
}

/** A value from the application becomes one of these types. */
function convertsTo(reader: Reader, facts: Facts, types: Node): void {
  for (const type of declarationsIn(reader, types).filter(classOf)) {
    add(facts, "shows", reader.idOf(type));
    for (const table of reader.adapterTablesOf(type)) add(facts, "needs", reader.idOf(table));
  }
}

/** A row stays whole, since it decides which overload a call means and how a refusal reads. */
export function readRow(reader: Reader, facts: Facts, row: Member): void {
  const { section, owner, value } = row;
  for (const declaration of declarationsIn(reader, value!)) add(facts, "needs", reader.idOf(declaration));
  if (section === "results") convertsTo(reader, facts, value!);
  if (!/^(methods|statics|constructors)$/.test(section!)) return;
  const overloads = (value as ES.ArrayExpression).elements as ES.ArrayExpression[];
  const parametersOf = ({ elements }: ES.ArrayExpression): string =>
    elements
      .slice(1)
      .map((each) => reader.bundle.code.slice(startOf(each!), endOf(each!)))
      .join();
  const lists = overloads.map(parametersOf);
  for (const overload of overloads) {
    const body = (overload.elements[0] as ES.Literal).value as string;
    const arity = overload.elements.length - 1;
    const called: Facts =
      section === "statics" ? { staticCalls: [[reader.idOf(owner), body, arity]] } : { ownCalls: [[body, arity]] };
    const list = parametersOf(overload);
    if (/^OBJECT\b/.test(list) && lists.includes(list.replace("OBJECT", "LONG"))) called.takesNoNumber = true;
    convertsTo(reader, called, overload);
    add(facts, "bodies", body);
    add(facts, "cases", [arity, reader.addPiece(called)]);
  }
}

/** The rows that the general dispatch may find on behalf of a dispatcher. */
export function rowsFor({ bundle, mentionsOf }: Reader, { owner, key, isStatic }: Member): Member[] {
  const rowsIn = ({ members }: Statement): Member[] =>
    members.filter((row) => row.section === (isStatic ? "statics" : "methods") && row.key!.name === key!.name);
  const [nearest] = lineage(bundle, owner).flatMap(rowsIn);
  return nearest ? [nearest] : [...supertypes(bundle, mentionsOf, owner)].flatMap(rowsIn);
}
