/** A library cut into the pieces that can change on their own: members, initialiser blocks and class headers. */
import type { CompilationUnit } from "../../compiler/parse/syntax.ts";
import { resolveProgram } from "../../compiler/resolve/index.ts";
import { memberKey } from "../../compiler/resolve/member-key.ts";
import type { Treat } from "../../compiler/resolve/program.ts";
import type { ClassSymbol, SourceSet } from "../../compiler/resolve/symbols.ts";
import type { ClassBody, TreeNode } from "../../compiler/resolve/tree.ts";
import { directSupertypes } from "../../compiler/resolve/types.ts";
import { hashJava, javaTextOf, type Member } from "../member-hash.ts";

export const HEADER = "class";
export const STATIC_BLOCKS = "static{}";
export const INSTANCE_BLOCKS = "{}";

export interface Declaration {
  /** The binary name of the class, a dot and the key. */
  readonly title: string;
  readonly owner: ClassSymbol;
  /** As an override names a member, or one of the three above. */
  readonly key: string;
  readonly member?: Member;
  readonly java: string;
  readonly hash: string;
  /** Resolved, and not lowered. */
  readonly code: readonly TreeNode[];
}

/** By title. */
export type Declarations = ReadonlyMap<string, Declaration>;

export function splitTitle(title: string): { className: string; key: string; name: string } {
  const [, className, key, name] = /^([^(]*)\.(([^.(]*)(?:\(.*)?)$/.exec(title)!;
  return { className, key, name };
}

function headerOf(symbol: ClassSymbol): string {
  const supertypes = directSupertypes(symbol).map((type) => type.symbol.binaryName);
  const modifiers = [symbol.isAbstract && "abstract", symbol.isFinal && "final"].filter(Boolean);
  // They can give a name another meaning, with no change in the member that uses it.
  const imports = symbol.unit.file.text.match(/^import\s+static\s.*$/gm) ?? [];
  return [...imports, [...modifiers, symbol.form, symbol.name, "extends", supertypes.join(", ")].join(" ")].join("\n");
}

function piecesOf({ symbol: owner, members }: ClassBody): Declaration[] {
  const piece = (key: string, java: string, code: TreeNode[], member?: Member): Declaration => {
    return { title: `${owner.binaryName}.${key}`, owner, key, member, java, hash: hashJava(java), code };
  };
  const blocks = [true, false].flatMap((isStatic) => {
    const java = owner.syntax.members
      .filter(({ kind, modifiers }) => kind === "initializer" && modifiers.includes("static") === isStatic)
      .map(({ span }) => owner.unit.file.text.slice(span.start, span.end));
    const code = members.flatMap((each) =>
      each.kind === "initializer" && each.isStatic === isStatic ? each.body : [],
    );
    return java.length > 0 ? [piece(isStatic ? STATIC_BLOCKS : INSTANCE_BLOCKS, java.join("\n"), code)] : [];
  });
  const named = [...owner.fields, ...owner.constructors, ...owner.methods].map((member) => {
    const resolved = members.find((each) => "symbol" in each && each.symbol === member);
    const code = resolved?.kind === "field" ? resolved.value : resolved?.body;
    return piece(memberKey(member), javaTextOf(member), code ? [code] : [], member);
  });
  return [piece(HEADER, headerOf(owner), []), ...blocks, ...named];
}

/** Resolves the units anew, because lowering rewrites the trees of a compilation. */
export function declarationsOf(
  units: readonly CompilationUnit[],
  standIns: readonly CompilationUnit[],
  treat: Treat,
): Declarations {
  const set = (role: SourceSet["role"]): SourceSet => ({ role, folder: ".", hasFace: false, classes: [] });
  const { bodies } = resolveProgram([
    { set: set("standIn"), units: standIns },
    { set: set("output"), units, treat },
  ]);
  return new Map([...bodies.values()].flatMap(piecesOf).map((piece) => [piece.title, piece]));
}
