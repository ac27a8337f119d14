/** The module as the optimisations see it: its translated classes, and the nodes in them by kind. */
import type * as ES from "estree";
import { type Bundle, lineage, type Member, readBundle, type Statement } from "../bundle.ts";
import { endOf, type Node, startOf, walk } from "../syntax.ts";
import { Rewriter } from "./rewriter.ts";

/** A node and where it stands. */
export interface Site<T extends Node = Node> {
  readonly node: T;
  readonly parent: Node;
  readonly statement: Statement;
  readonly member?: Member;
}

export type NodeOf<K extends Node["type"]> = Extract<Node, { type: K }>;

export class Program extends Rewriter {
  readonly bundle: Bundle;
  readonly #sites = new Map<string, Site[]>();

  constructor(code: string, translatedNames: ReadonlySet<string>) {
    super();
    this.bundle = readBundle(code, translatedNames);
    for (const statement of this.bundle.statements) {
      const members = new Map(statement.members.map((member) => [member.node, member]));
      let member: Member | undefined;
      walk(statement.node, (node, parent) => {
        if (node.type === "Identifier" || node.type === "Literal") return false;
        member = members.get(node) ?? (member && startOf(node) < endOf(member.node) ? member : undefined);
        const sites = this.#sites.get(node.type) ?? this.#sites.set(node.type, []).get(node.type)!;
        sites.push({ node, parent, statement, member });
        return true;
      });
    }
  }

  /** In the order of the text. Identifiers and literals are not listed. */
  all<K extends Node["type"]>(type: K): readonly Site<NodeOf<K>>[] {
    return (this.#sites.get(type) ?? []) as Site<NodeOf<K>>[];
  }

  /** Whether these names are the runtime's. esbuild numbers namesakes, and any of them may keep the bare name. */
  hasHelpers(...names: string[]): boolean {
    const { declarations } = this.bundle;
    return names.every((name) => declarations.has(name) && !declarations.has(`${name}2`));
  }

  textOf(node: Node): string {
    return this.bundle.code.slice(startOf(node), endOf(node));
  }

  /** The translated class that an identifier names. */
  classNamed(node: Node | null | undefined): Statement | undefined {
    const type = this.bundle.declarations.get(nameIn(node)!);
    return type && this.bundle.translated.has(type) ? type : undefined;
  }

  /** The class and its superclasses, nearest first. */
  lineage(type: Statement): Statement[] {
    return lineage(this.bundle, type);
  }
}

export const nameIn = (node: Node | null | undefined): string | undefined =>
  node?.type === "Identifier" ? node.name : undefined;

/** `b` for `a.b`. */
export const propertyIn = (node: Node | null | undefined): string | undefined =>
  node?.type === "MemberExpression" && !node.computed ? nameIn(node.property) : undefined;

export const bodyOf = (method: Member): ES.Statement[] => (method.value as ES.FunctionExpression).body.body;

export const methodNamed = (type: Statement, name: string): Member | undefined =>
  type.members.find(({ kind, key }) => kind === "method" && key?.name === name);

export const isWritten = ({ node, parent }: Site): boolean =>
  parent.type === "UpdateExpression" || (parent.type === "AssignmentExpression" && parent.left === node);
