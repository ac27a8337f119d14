/** Describes the printed library for the bundler plugin, which then needs no parser. */
import { type Graph, type Id, NEW, type Piece as Facts, type Type } from "../../../overrides/plugin/graph.ts";
import { classOf, isInternal, javaNameOf, lineage, type Member, type Piece, type Statement } from "../bundle.ts";
import { casesOf } from "../cases.ts";
import { supertypes } from "../mentions.ts";
import { HELPERS, type Printing } from "../print.ts";
import { isChooser } from "../reachability.ts";
import type { Node } from "../syntax.ts";
import { add, dispatches, privateNameOf, readCode, type Reader } from "./facts.ts";
import type { ReceiversOf } from "./receivers.ts";
import type { Resolve } from "./resolved.ts";
import { isInterface, readRow, rowsFor } from "./tables.ts";

/** What the optional method of the layout is given. */
const OPTIONAL_ARGUMENT = "java.util.Calendar";

const isPiece = (subject: object): subject is Piece => "kind" in subject && "node" in subject;
const isConstructor = ({ key, isStatic }: Member): boolean => !isStatic && key?.name === "constructor";

/** A class cannot be declared or described without these. */
function isPartOfDeclaration({ key, isStatic, kind }: Member): boolean {
  return isStatic && (!key || (kind === "field" && /^\$(name|interfaces|brand)$/.test(key.name)));
}

function typeOf(reader: Reader, type: Statement, members: readonly Member[]): Type {
  const { bundle, mentionsOf, idOf } = reader;
  const [, parent] = lineage(bundle, type);
  const isTranslated = bundle.translated.has(type);
  const idsOf = (test: (member: Member) => boolean): Id[] => members.filter(test).map(idOf);
  const [methods, statics]: Type["methods"][] = [Object.create(null), Object.create(null)];
  for (const member of members) {
    const name = member.key?.name ?? privateNameOf(member);
    if (!name || member.kind === "table" || isConstructor(member) || isChooser(member)) continue;
    if (member.isStatic || member.kind !== "field")
      ((member.isStatic ? statics : methods)[name] ??= []).push(idOf(member));
  }
  if (isTranslated)
    methods[NEW] = idsOf((member) => isChooser(member) || /^(constructors|isAbstract)$/.test(member.section ?? ""));
  const hasDispatcher = ({ key }: Member): boolean => key!.name in methods;
  return {
    variable: type.name!,
    parent: parent && idOf(parent),
    supertypes: [...supertypes(bundle, mentionsOf, type)].filter(Boolean).map(idOf),
    isJava: javaNameOf(type) !== undefined,
    methods,
    statics,
    always: [
      ...idsOf(isConstructor),
      // The engine reads the accessors of an Error.
      ...idsOf((member) => {
        const { key, isStatic, kind } = member;
        return !isStatic && (kind === "field" || (key ? kind === "accessor" && !isTranslated : !privateNameOf(member)));
      }),
    ],
    forSubclasses: idsOf(
      (row) => row.kind === "table" && row.section !== "statics" && (row.section !== "methods" || !hasDispatcher(row)),
    ),
    rows: idsOf(({ section }) => section === "methods"),
  };
}

/** The library as it was printed, the nodes that were taken away before, and what translated code is given. */
export type Printed = Printing & { readonly gone: ReadonlySet<Node>; readonly shared: readonly Statement[] };

export function graphOf(
  { bundle, mentionsOf, layout, assigned, shortName, out, gone, shared }: Printed,
  resolve: Resolve,
  receiversOf: ReceiversOf,
): Graph {
  const spans = out.spans.filter(({ subject }) => subject !== bundle.exports);
  const ids = new Map(spans.map(({ subject }, id) => [subject, id]));
  const pieces = spans.map(({ start, end, enclosing }): Facts => ({
    span: [start, end],
    needs: enclosing && [ids.get(enclosing)!],
  }));
  const addPiece = (facts: Facts): Id => pieces.push(facts) - 1;
  const writings = new Map<string, Id>();
  // What the library itself has dropped is only named by code that never runs.
  const nothing = addPiece({});
  const idOf = (subject: object): Id => ids.get(subject) ?? nothing;
  const printedMembers = ({ members }: Statement): Member[] => members.filter((member) => ids.has(member));
  const methods = new Map([...bundle.hoisted].map(([member, hoisted]) => [hoisted, member]));
  const reader: Reader = {
    bundle,
    mentionsOf,
    resolve,
    addPiece,
    writingOf: (field) => writings.get(field) ?? writings.set(field, addPiece({})).get(field)!,
    receiversOf: (piece) =>
      piece.kind === "statement" ? new Map() : receiversOf(piece.kind === "hoisted" ? methods.get(piece)! : piece),
    idOf,
    isAssigned: (variable) => assigned.has(bundle.declarations.get(variable)!),
    isLeftOut: (node) => gone.has(node) || (node.type === "IfStatement" && ids.has(node)),
    adapterTablesOf: (type) =>
      isInterface(type)
        ? [...supertypes(bundle, mentionsOf, type)].flatMap(printedMembers).filter(({ kind }) => kind === "table")
        : [],
  };

  const types: Graph["types"] = {};
  const shortNames: Graph["shortNames"] = {};
  function readClass(facts: Facts, type: Statement): void {
    const members = printedMembers(type);
    types[idOf(type)] = typeOf(reader, type, members);
    for (const each of [...supertypes(bundle, mentionsOf, type), ...members.filter(isPartOfDeclaration)]) {
      if (each) add(facts, "needs", idOf(each));
    }
    const { superClass } = classOf(type)!;
    if (superClass && superClass.type !== "Identifier") readCode(reader, facts, type, superClass);
  }

  function readMember(facts: Facts, member: Member): void {
    const { kind, key, owner, isStatic, value, node } = member;
    const name = key?.name ?? "";
    add(facts, "needs", idOf(owner));
    if (kind === "table") {
      readRow(reader, facts, member);
      // Rows go by the position of their dispatchers.
      const dispatcher =
        member.section === "methods" &&
        owner.members.find((each) => each.kind === "method" && !each.isStatic && each.key?.name === name);
      if (dispatcher) add(facts, "needs", idOf(dispatcher));
      return;
    }
    if (shortName(name) !== name) shortNames[name] = shortName(name);
    if (kind !== "method") facts.isValue = true;
    if (
      isStatic &&
      kind === "method" &&
      bundle.translated.has(owner) &&
      (name === "$clinit" || name === "$init" || !name.startsWith("$"))
    )
      facts.isExact = true;
    if (layout.refusals.has(member))
      facts.awaits = idOf(
        bundle.statements.find((each) => javaNameOf(each) === OPTIONAL_ARGUMENT)!.members.find(isConstructor)!,
      );
    if (key && kind === "method" && dispatches(reader, member)) facts.passesTo = rowsFor(reader, member).map(idOf);

    const hoisted = bundle.hoisted.get(member);
    const code = key ? value : node;
    if (hoisted) return add(facts, "needs", idOf(hoisted));
    if (!code || name === "$interfaces") return;
    // Without a key, the function is not the root, and `this` in it would count as unknown.
    if (!key && "key" in node && node.value)
      for (const each of [node.key, node.value]) readCode(reader, facts, member, each);
    else readCode(reader, facts, member, code);
    for (const { statement, arity } of casesOf(bundle, member)) {
      readCode(reader, pieces[idOf(statement)], member, statement);
      // Its row says which constructors a call can mean.
      if (isChooser(member)) delete pieces[idOf(statement)].ownCalls;
      add(facts, "cases", [arity, idOf(statement)]);
    }
    if (isStatic && kind === "accessor" && !isInternal(name)) {
      const nested = mentionsOf(member).variables.flatMap((each) => bundle.declarations.get(each.name) ?? []);
      for (const type of nested)
        if (javaNameOf(type) === `${javaNameOf(owner)}$${name}`) add(facts, "gives", [idOf(type), name]);
    }
  }

  for (const [subject, id] of ids) {
    if (!isPiece(subject)) continue;
    if (subject.kind === "hoisted") readCode(reader, pieces[id], subject, subject.node);
    else if (subject.kind !== "statement") readMember(pieces[id], subject);
    else if (classOf(subject)) readClass(pieces[id], subject);
    else if (subject.value || !subject.name) readCode(reader, pieces[id], subject, subject.value ?? subject.node);
  }

  const statements = bundle.statements.filter((statement) => ids.has(statement));
  const exports = [...bundle.exports].filter(([name]) => !HELPERS.includes(name));
  const { start, end } = out.spans.find(({ subject }) => subject === bundle.exports)!;
  return {
    offset: 0,
    pieces,
    types,
    roots: [...statements.filter(({ name }) => !name), ...HELPERS.map((name) => bundle.exports.get(name)!)].map(idOf),
    exports: Object.fromEntries(exports.map(([name, each]) => [name, { id: idOf(each), variable: each.name! }])),
    parts: layout.parts.map((part, index) => [idOf(part), `part$${index}`]),
    exportsSpan: [start, end],
    shared: shared.map(idOf),
    shortNames,
  };
}
