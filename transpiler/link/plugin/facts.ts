/** What one stretch of code needs, makes and calls. It goes by the code alone, so it holds whatever wrote that. */
import type * as ES from "estree";
import { ANY_ARITY, type Call, type Id, NEW, type Piece as Facts } from "../../../overrides/plugin/graph.ts";
import { type Bundle, classOf, type Member, type Piece, type Statement } from "../bundle.ts";
import { type MentionsOf, staticsNamed } from "../mentions.ts";
import { isKey, type Node, qualifiedName, walk } from "../syntax.ts";
import { fieldGuarding, fieldWrittenBy } from "./guards.ts";
import { namesIn, reflectedBy } from "./names.ts";
import type { Resolve } from "./resolved.ts";

export interface Reader {
  readonly bundle: Bundle;
  readonly mentionsOf: MentionsOf;
  readonly resolve: Resolve;
  receiversOf(piece: Piece): ReadonlyMap<string, readonly Statement[]>;
  idOf(piece: Piece): Id;
  addPiece(facts: Facts): Id;
  /** A piece without text, which is live once the field of that name can be other than null. */
  writingOf(field: string): Id;
  isAssigned(variable: string): boolean;
  /** Nodes that are no part of the code around them. */
  isLeftOut(node: Node): boolean;
  /** The tables by which a plain object is adapted to an interface, and none for a class. */
  adapterTablesOf(type: Statement): Piece[];
}

/** These only test a value against the class that they are given, or take its `Class`. */
const TESTS = /^(cast\w*|classFor|implementsInterface|initialize)$/;

export function add<K extends keyof Facts>(
  facts: Facts,
  key: K,
  value: Required<Facts>[K] extends readonly (infer T)[] ? T : never,
): void {
  const list = ((facts as Record<K, unknown[]>)[key] ??= []);
  const isKnown = Array.isArray(value) ? list.some((each) => `${each}` === `${value}`) : list.includes(value);
  if (!isKnown) list.push(value);
}

export function dispatches({ mentionsOf }: Reader, piece: Piece): boolean {
  return mentionsOf(piece).variables.some(({ name }) => name.startsWith("dispatch"));
}

export function privateNameOf({ node }: Member): string | undefined {
  return "key" in node && node.key.type === "PrivateIdentifier" ? `#${node.key.name}` : undefined;
}

function arityOf({ arguments: args }: ES.CallExpression | ES.NewExpression): number {
  return args.some(({ type }) => type === "SpreadElement") ? ANY_ARITY : args.length;
}

function isBlank({ arguments: [first] }: ES.CallExpression | ES.NewExpression): boolean {
  return first?.type === "Identifier" && first.name === "BLANK";
}

/** Adds to `facts` those of `root`, which is code of `piece`. */
export function readCode(reader: Reader, facts: Facts, piece: Piece, root: Node): void {
  const { bundle, idOf } = reader;
  const owner = piece.kind === "statement" ? undefined : piece.owner;
  const isTranslated = owner !== undefined && bundle.translated.has(owner);
  const isInstance = "isStatic" in piece && !piece.isStatic;
  const classNamed = (node: Node | null | undefined): Statement | undefined => {
    const declaration = node?.type === "Identifier" ? bundle.declarations.get(node.name) : undefined;
    return declaration && classOf(declaration) && declaration;
  };
  const receivers = reader.receiversOf(piece);
  const superclass = owner && classNamed(classOf(owner)!.superClass);
  const resolve = (name: string, arity: number): Call[] =>
    reader.resolve(piece.kind === "statement" ? piece : piece.owner, name, arity);
  const call = (name: string, arity: number): void => {
    const types = receivers.get(name);
    for (const each of resolve(name, arity)) {
      if (types) for (const type of types) add(facts, "typedCalls", [idOf(type), ...each]);
      else add(facts, "calls", each);
    }
  };
  /** The prototype of one of the engine's classes, or a Map or Set in a module's variable or a private field. */
  const isNative = (node: Node): boolean => {
    const [global, member] = qualifiedName(node) ?? [];
    if (member === "prototype") return !bundle.declarations.has(global!) && global! in globalThis;
    const property = node.type === "MemberExpression" && node.property;
    const value =
      property && property.type === "PrivateIdentifier"
        ? owner?.members.find((each) => privateNameOf(each) === `#${property.name}`)?.value
        : node.type === "Identifier" && !reader.isAssigned(node.name) && bundle.declarations.get(node.name)?.value;
    return !!value && value.type === "NewExpression" && /^(Weak)?(Map|Set)$/.test((value.callee as ES.Identifier).name);
  };

  function readClassValue(type: Statement, parent: Node): void {
    add(facts, "shows", idOf(type));
    const callee = parent.type === "CallExpression" && parent.callee.type === "Identifier" ? parent.callee.name : "";
    if (callee === "initialize") add(facts, "staticCalls", [idOf(type), "$clinit", 0]);
    if (parent.type === "BinaryExpression" || TESTS.test(callee)) return;
    for (const table of reader.adapterTablesOf(type)) add(facts, "needs", idOf(table));
    if (!bundle.translated.has(type)) add(facts, "makes", idOf(type));
  }

  function readStatic(type: Statement, name: string, arity: number): boolean {
    const found = staticsNamed(bundle, type, name);
    for (const member of found) {
      const hoisted = bundle.hoisted.get(member);
      add(facts, "needs", idOf(hoisted ?? type));
      if (!hoisted || dispatches(reader, member)) add(facts, "staticCalls", [idOf(type), name, arity]);
      if (reader.mentionsOf(member).usesThis) add(facts, "shows", idOf(type));
    }
    return found.length > 0;
  }

  /** Answers whether the object is still to be read. */
  function readMember(node: ES.MemberExpression, name: string, arity: number, knowsThis: boolean): boolean {
    const { object } = node;
    const type = classNamed(object);
    if (type && readStatic(type, name, arity)) return false;
    if (type && name === "prototype") add(facts, "makes", idOf(type));
    const lender = qualifiedName(object)?.[1] === "prototype" && classNamed((object as ES.MemberExpression).object);
    const fresh = object.type === "NewExpression" && isBlank(object) && classNamed(object.callee);
    if (lender) {
      add(facts, "needs", idOf(lender));
      for (const each of resolve(name, arity)) add(facts, "borrows", [idOf(lender), ...each]);
    } else if (fresh) add(facts, "freshCalls", [idOf(fresh), name, arity]);
    else if (knowsThis && isInstance && object.type === "ThisExpression") {
      for (const each of resolve(name, arity)) add(facts, "ownCalls", each);
    } else if (knowsThis && isInstance && object.type === "Super") {
      if (superclass) add(facts, "superCalls", [idOf(superclass), name, arity]);
    } else if (!isNative(object)) {
      call(name, arity);
      const isClass = owner && !isInstance && /^(ThisExpression|Super)$/.test(object.type);
      const from = object.type === "Super" ? superclass : owner;
      if (isClass && from) add(facts, "staticCalls", [idOf(from), name, arity]);
    }
    return !lender;
  }

  function readNew(node: ES.NewExpression): void {
    const isOwn = node.callee.type === "ThisExpression" && !isInstance;
    const type = isOwn ? owner : classNamed(node.callee);
    if (!type) return;
    add(facts, "makes", idOf(type));
    if (!isBlank(node)) add(facts, "freshCalls", [idOf(type), NEW, arityOf(node)]);
  }

  function read(start: Node, knowsThis: boolean): void {
    walk(start, (node, parent) => {
      if (node !== root && reader.isLeftOut(node)) return false;
      if (node !== start && knowsThis && /^(Function|Class)(Expression|Declaration)$/.test(node.type)) {
        read(node, false);
        return false;
      }
      const guard = knowsThis && isTranslated && isInstance && fieldGuarding(node, parent);
      if (guard) {
        const branch: Facts = { awaits: reader.writingOf(guard) };
        readCode(reader, branch, piece, node);
        add(facts, "cases", [ANY_ARITY, reader.addPiece(branch)]);
        return false;
      }
      if (node.type === "MemberExpression" && !node.computed && node.property.type === "Identifier") {
        const arity = parent.type === "CallExpression" && parent.callee === node ? arityOf(parent) : ANY_ARITY;
        return readMember(node, node.property.name, arity, knowsThis);
      }
      for (const name of namesIn(node, parent, isTranslated)) call(name, ANY_ARITY);
      const [written, reflected] = [fieldWrittenBy(node), reflectedBy(node)];
      if (written) add(facts, "needs", reader.writingOf(written));
      const subject = classNamed(reflected?.type);
      if (subject)
        for (const key of ["staticCalls", "typedCalls"] as const)
          add(facts, key, [idOf(subject), reflected!.name, ANY_ARITY]);
      if (node.type === "PrivateIdentifier" && owner) {
        // An undeclared private name is a syntax error, whether or not the code runs.
        const members = owner.members.filter((member) => privateNameOf(member) === `#${node.name}`);
        for (const member of members) add(facts, "needs", idOf(member));
        add(facts, "borrows", [idOf(owner), `#${node.name}`, ANY_ARITY]);
      } else if (node.type === "NewExpression") readNew(node);
      else if (node.type === "CallExpression" && node.callee.type === "Super") {
        if (superclass && !isBlank(node) && !isTranslated)
          add(facts, "superCalls", [idOf(superclass), NEW, arityOf(node)]);
      } else if (node.type === "Identifier" && !isKey(node, parent)) {
        const declaration = bundle.declarations.get(node.name);
        if (declaration) add(facts, "needs", idOf(declaration));
        if (declaration && classOf(declaration)) readClassValue(declaration, parent);
      }
      return true;
    });
  }
  read(root, owner !== undefined && piece.kind !== "hoisted");
}
