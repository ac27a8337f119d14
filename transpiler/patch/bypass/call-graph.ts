/** What the result of a piece of Java can depend on. It errs towards too much. */
import { memberKey } from "../../compiler/resolve/member-key.ts";
import { methodsNamed, overridesIn } from "../../compiler/resolve/members.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol, Type } from "../../compiler/resolve/symbols.ts";
import type { Expression, NodeOf, TreeNode } from "../../compiler/resolve/tree.ts";
import { ancestorsOf, erase, isClass, OBJECT } from "../../compiler/resolve/types.ts";
import type { Member } from "../member-hash.ts";
import { type Declaration, type Declarations, HEADER, INSTANCE_BLOCKS } from "./declarations.ts";
import { nodesOf, type Write, writesIn } from "./writes.ts";

/** What may be called on a value once it is handed to the JDK, or as an Object. */
const CALLBACKS = ["equals", "hashCode", "compareTo", "compare", "run", "call"];
const TAKES_TEXT = /^(append|insert|valueOf|format|print|toString)/;

export function classOf(type: Type): ClassSymbol | undefined {
  const erased = erase(type);
  return erased.kind === "array" ? classOf(erased.element) : erased.kind === "class" ? erased.symbol : undefined;
}

/** What an open constructor stores is the caller's input, and a fast path gets the same input. */
function computesValue({ writer: { member } }: Write): boolean {
  return member?.kind !== "constructor" || member.access === "private" || member.access === "package";
}

export class CallGraph {
  readonly #declarations: Declarations;
  readonly #heirs = new Map<ClassSymbol, ClassSymbol[]>();
  readonly #writes: ReadonlyMap<FieldSymbol, readonly Write[]>;
  readonly #edges = [new Map<Declaration, Declaration[]>(), new Map<Declaration, Declaration[]>()];

  constructor(declarations: Declarations) {
    this.#declarations = declarations;
    this.#writes = writesIn(declarations.values());
    for (const { key, owner } of declarations.values()) {
      if (key !== HEADER) continue;
      for (const ancestor of ancestorsOf(owner)) this.#heirs.set(ancestor, [...this.#heirsOf(ancestor), owner]);
    }
  }

  /** `withThrows` says whether the making of exceptions counts. */
  reachedFrom(starts: Iterable<Declaration>, withThrows: boolean): Set<Declaration> {
    const reached = new Set(starts);
    for (const piece of reached) for (const next of this.#edgesOf(piece, withThrows)) reached.add(next);
    // Of a field's writer, the edges hold only what computes the value. Its own text counts all the same.
    for (const { writer } of [...reached].flatMap((piece) => this.#writesTo(piece))) reached.add(writer);
    return reached;
  }

  /** They decide what is an instance of the class. */
  headersBelow(symbol: ClassSymbol | undefined): Declaration[] {
    return this.#heirsOf(symbol).flatMap((heir) => this.#piece(heir, HEADER));
  }

  #heirsOf(symbol: ClassSymbol | undefined): readonly ClassSymbol[] {
    return (symbol && this.#heirs.get(symbol)) ?? [];
  }

  #writesTo({ member }: Declaration): readonly Write[] {
    return (member?.kind === "field" && this.#writes.get(member)) || [];
  }

  #piece(owner: ClassSymbol, key: string): Declaration[] {
    const piece = this.#declarations.get(`${owner.binaryName}.${key}`);
    return piece ? [piece] : [];
  }

  #piecesOf(members: readonly Member[]): Declaration[] {
    return [...new Set(members)].flatMap((member) => this.#piece(member.owner, memberKey(member)));
  }

  #edgesOf(piece: Declaration, withThrows: boolean): Declaration[] {
    const known = this.#edges[Number(withThrows)];
    if (!known.has(piece)) {
      const { owner, member, code } = piece;
      const initialised =
        member?.kind === "constructor" ? this.#piecesOf(owner.fields.filter((field) => !field.isStatic)) : [];
      known.set(piece, [
        ...new Set([
          ...[...ancestorsOf(owner)].flatMap((ancestor) => this.#piece(ancestor, HEADER)),
          ...initialised.filter((field) => field.code.length > 0),
          ...(member?.kind === "constructor" ? this.#piece(owner, INSTANCE_BLOCKS) : []),
          ...code.flatMap((node) => nodesOf(node, withThrows)).flatMap((node) => this.#usedBy(node)),
          ...this.#writesTo(piece)
            .filter(computesValue)
            .flatMap(({ nodes }) => nodes.flatMap((node) => this.#usedBy(node))),
        ]),
      ]);
    }
    return known.get(piece)!;
  }

  #usedBy(node: TreeNode): Declaration[] {
    switch (node.kind) {
      case "field":
        return this.#piecesOf([node.field]);
      case "call":
        return [...this.#piecesOf([node.method, ...this.#callbacks(node)]), ...this.#dispatch(node)];
      case "new":
        return this.#piecesOf([node.method, ...this.#callbacks(node)]);
      case "constructorCall":
        return this.#piecesOf([node.method]);
      case "concat":
        return this.#piecesOf(this.#implicit(node.parts, ["toString"]));
      case "forEach":
        return this.#piecesOf(this.#implicit([node.iterable], ["iterator"]));
      case "instanceof":
        return this.headersBelow(classOf(node.tested));
      default:
        return [];
    }
  }

  /** What a virtual call runs in each class that the receiver can have, and the headers that decide it. */
  #dispatch({ method, receiver, nonVirtual }: NodeOf<"call">): Declaration[] {
    const type = (receiver && classOf(receiver.type)) ?? method.owner;
    // Whatever became an Object was counted where it did, among the callbacks.
    if (method.isStatic || method.access === "private" || nonVirtual || type.binaryName === OBJECT) return [];
    const overriders = this.#heirsOf(type).flatMap((heir) =>
      methodsNamed(heir, method.name).filter((other) => overridesIn(heir, other, method)),
    );
    return [...this.#piecesOf(overriders), ...this.headersBelow(type)];
  }

  #callbacks({ method, args }: NodeOf<"call" | "new">): MethodSymbol[] {
    const isOfJdk = method.owner.sourceSet.role === "standIn";
    const handed = args.filter((_, i) => isOfJdk || isClass(erase(method.parameters[i].type), OBJECT));
    return this.#implicit(handed, TAKES_TEXT.test(method.name) ? ["toString"] : CALLBACKS);
  }

  #implicit(values: readonly Expression[], names: readonly string[]): MethodSymbol[] {
    const typeOf = (value: Expression): Type => (value.kind === "cast" ? typeOf(value.operand) : value.type);
    // A value of one of the JDK's types, like Object, is the caller's.
    const types = values.map((value) => classOf(typeOf(value))).filter((type) => type?.sourceSet.role === "output");
    return types
      .flatMap((type) => this.#heirsOf(type))
      .flatMap((heir) => names.flatMap((name) => methodsNamed(heir, name)));
  }
}
