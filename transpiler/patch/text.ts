/** The pieces of an override's text that go into generated code and declarations. */
import { type MethodDeclaration, Node, SyntaxKind } from "ts-morph";
import { UserError } from "../support/errors.ts";
import type { Override } from "./read.ts";

const FALLBACK = "$generated";

export function fault({ file, line }: Override, message: string): UserError {
  return new UserError(`${file}:${line}: ${message}`);
}

/** With the comments of all overload signatures but the first, which is the override's own. */
export function textOf({ nodes }: Override): string {
  return nodes[0].getSourceFile().getFullText().slice(nodes[0].getStart(), nodes.at(-1)!.getEnd());
}

/** All that follows a member's name. */
export function afterName(member: Node & { getNameNode(): Node }): string {
  return member.getSourceFile().getFullText().slice(member.getNameNode().getEnd(), member.getEnd());
}

/** All that follows the name of a fast path, with its calls of `$generated` sent to the method `fallback`. */
export function withFallback(override: Override, method: MethodDeclaration, fallback: string): string {
  const uses = method.getDescendantsOfKind(SyntaxKind.Identifier).filter((name) => name.getText() === FALLBACK);
  if (uses.length === 0) throw fault(override, `the fast path of ${override.name} never falls back to ${FALLBACK}`);
  const start = method.getNameNode().getEnd();
  return uses.reduceRight(
    (text, use) => text.slice(0, use.getStart() - start) + fallback + text.slice(use.getEnd() - start),
    afterName(method),
  );
}

/** A patch may write a stand-in's type erased, as `JavaSet<unknown>`. With `any` that fits whatever Java has there. */
export function withOpenArguments({ imports }: Override, text: string): string {
  const standIns = imports.filter(({ module }) => module.startsWith("overrides/jdk/")).map((each) => each.localName);
  return text.replace(/\b(\w+)<unknown(?:, unknown)*>/g, (type, name: string) =>
    standIns.includes(name) ? type.replaceAll("unknown", "any") : type,
  );
}

function signatureOf(override: Override, node: Node): string {
  const modifiers = Node.isModifierable(node) ? node.getModifiers().map((modifier) => `${modifier.getText()} `) : [];
  const prefix = modifiers.filter((word) => /^(protected|static|readonly) /.test(word)).join("");
  const typed = (type: Node | undefined): string => {
    if (!type) throw fault(override, `${override.name} is @public, so all its types must be written out`);
    return type.getText();
  };
  if (Node.isPropertyDeclaration(node)) {
    return `${prefix}${node.getName()}${node.hasQuestionToken() ? "?" : ""}: ${typed(node.getTypeNode())};`;
  }
  if (!Node.isMethodDeclaration(node) && !Node.isGetAccessorDeclaration(node)) {
    throw fault(override, "only a method, a getter or a property can be @public");
  }
  const parameters = node.getParameters().map((parameter) => {
    const mark = parameter.hasQuestionToken() || parameter.hasInitializer() ? "?" : "";
    return `${parameter.isRestParameter() ? "..." : ""}${parameter.getName()}${mark}: ${typed(parameter.getTypeNode())}`;
  });
  const typeParameters = node.getTypeParameters().map((parameter) => parameter.getText());
  const name = Node.isGetAccessorDeclaration(node) ? `get ${node.getName()}` : node.getName();
  const generic = typeParameters.length > 0 ? `<${typeParameters.join(", ")}>` : "";
  return `${prefix}${name}${generic}(${parameters.join(", ")}): ${typed(node.getReturnTypeNode())};`;
}

/** Overload signatures hide the implementation's, as they do in TypeScript's own declarations. */
export function declarationOf(override: Override): string {
  const visible = override.nodes.length > 1 ? override.nodes.slice(0, -1) : override.nodes;
  return visible
    .flatMap((node, i) => {
      const doc = i === 0 ? override.doc : node.getLeadingCommentRanges().at(-1)?.getText();
      return [doc, signatureOf(override, node)].filter(Boolean);
    })
    .join("\n");
}
