/** One stand-in as a Java class: its supertypes, its members and the constructors that it inherits. */
import { ts } from "ts-morph";
import { type Diagnostic, Refusal } from "../diagnostics.ts";
import type { ClassDeclaration, Modifier, TypeRef } from "../parse/syntax.ts";
import type { AddedMethod } from "./additions.ts";
import { type Catalog, type Entry, hasModifier, positionOf } from "./catalog.ts";
import { declarationOf, type Element, readElement, type StandInMember, targetNameOf } from "./members.ts";
import { erasure, mapTypeParameters, mapTypes, namedType, type Scope, withVariables } from "./type-mapping.ts";

/** A class on the way up the `extends` chain, with its type parameters bound as the stand-in binds them. */
interface Ancestor {
  entry: Entry;
  scope: Scope;
}

export function readClass(catalog: Catalog, owner: Entry, diagnostics: Diagnostic[]): ClassDeclaration {
  function attempt<T>(node: ts.Node, label: string, work: () => T[]): T[] {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      diagnostics.push({ path: node.getSourceFile().fileName, ...error.at, message: `${label}: ${error.message}` });
      return [];
    }
  }
  function read({ entry, scope }: Ancestor, elements: readonly Element[]): StandInMember[] {
    return elements.flatMap((element) =>
      attempt(element, `${entry.targetName}.${targetNameOf(element)}`, () => readElement(scope, element, isInterface)),
    );
  }

  const { node, targetName } = owner;
  const binaryName = owner.binaryName!;
  const scope = withVariables({ catalog, owner, variables: new Map() }, node.typeParameters);
  const chain = [{ entry: owner, scope }, ...attempt(node, targetName, () => ancestorsOf({ entry: owner, scope }))];
  const isInterface = chain.some(({ entry }) => baseOf(entry)?.expression.getText() === "JavaInterface");
  // A hidden base, or an earlier definition that this one extends, is part of the class as Java sees it.
  const parent = chain.find(({ entry }) => entry.binaryName && entry.binaryName !== binaryName);
  const parts = chain
    .slice(0, parent && chain.indexOf(parent))
    .filter(({ entry }) => entry.targetName !== "JavaInterface");

  const members = (owner.addsTo ? [] : parts).flatMap((part) =>
    [part.entry.node, ...part.entry.merged].flatMap((each) =>
      read(
        part,
        (each.members as readonly Element[]).filter((element) => !isConstructor(element)),
      ),
    ),
  );
  const added = [...catalog.classes.values()]
    .filter(({ addsTo }) => addsTo === binaryName)
    .flatMap((entry) => read({ entry, scope }, entry.node.members).map((member) => addedBy(entry, member)));
  const constructors = isInterface
    ? []
    : constructorSources(chain).flatMap((each) => read(each, constructorsOf(each.entry)));

  const propertyNames = parts
    .flatMap(({ entry }) => [...entry.node.members])
    .flatMap((element) => (hasModifier(element, ts.SyntaxKind.StaticKeyword) ? [] : (element.name?.getText() ?? [])));

  const modifiers: Modifier[] = ["public"];
  if (binaryName.includes("$")) modifiers.push("static");
  if (hasModifier(node, ts.SyntaxKind.AbstractKeyword) && !owner.nativeType) modifiers.push("abstract");
  return {
    ...declarationOf(node, modifiers, targetName),
    kind: "class",
    form: isInterface ? "interface" : "class",
    name: binaryName.split(/[.$]/).at(-1)!,
    typeParameters: attempt(node, targetName, () => mapTypeParameters(scope, node.typeParameters)),
    superclass: parent && !isInterface ? typeOf(parent) : undefined,
    interfaces: parts.flatMap((part) => attempt(part.entry.node, targetName, () => interfacesOf(part))),
    members: withoutRepeats([...constructors, ...members, ...added]),
    standIn: { module: node.getSourceFile().fileName, nativeType: owner.nativeType, propertyNames },
  };
}

/** No class has to implement it, so in an interface it is a default method. */
function addedBy({ binaryName }: Entry, member: StandInMember): AddedMethod {
  const modifiers = member.modifiers.map((each) => (each === "abstract" ? "default" : each));
  return { ...(member as AddedMethod), modifiers, holderName: binaryName };
}

function clause(
  node: ts.ClassDeclaration | ts.InterfaceDeclaration,
  token: ts.SyntaxKind,
): ts.ExpressionWithTypeArguments[] {
  return [...(node.heritageClauses?.find((each) => each.token === token)?.types ?? [])];
}

function baseOf(entry: Entry): ts.ExpressionWithTypeArguments | undefined {
  return clause(entry.node, ts.SyntaxKind.ExtendsKeyword)[0];
}

function ancestorsOf({ entry, scope }: Ancestor): Ancestor[] {
  const base = baseOf(entry);
  const found = base && scope.catalog.find(base.expression.getText(), base);
  if (!found) return [];
  const args = mapTypes(scope, base.typeArguments);
  const values = found.node.typeParameters?.map(
    (_, index) => args[index] ?? namedType(positionOf(base), "java.lang.Object"),
  );
  const parent = { entry: found, scope: withVariables(scope, found.node.typeParameters, values) };
  return [parent, ...ancestorsOf(parent)];
}

function typeOf({ entry, scope }: Ancestor): TypeRef {
  const args = (entry.node.typeParameters ?? []).map(({ name }) => scope.variables.get(name.text)!);
  return namedType(positionOf(scope.owner.node), entry.binaryName!, args);
}

/** TypeScript's own interfaces, such as `Iterable`, are not Java's business. */
function interfacesOf({ entry, scope }: Ancestor): TypeRef[] {
  const types = [
    ...clause(entry.node, ts.SyntaxKind.ImplementsKeyword),
    ...entry.merged.flatMap((each) => clause(each, ts.SyntaxKind.ExtendsKeyword)),
  ].flatMap((type) => {
    const name = scope.catalog.find(type.expression.getText(), type)?.binaryName;
    if (!name || name === "java.lang.Object" || name === scope.owner.binaryName) return [];
    return [namedType(positionOf(type), name, mapTypes(scope, type.typeArguments))];
  });
  return [...new Map(types.map((type) => [erasure(type), type])).values()];
}

function isConstructor(element: Element): boolean {
  return /^(constructor$|init\$)/.test(targetNameOf(element));
}

/** A TypeScript constructor hides those above it, while `init$` methods add up. */
function constructorSources(chain: Ancestor[]): Ancestor[] {
  const declaring = chain.filter(
    ({ entry }, index) => constructorsOf(entry).length > 0 && (index === 0 || entry.binaryName !== "java.lang.Object"),
  );
  const plain = declaring.findIndex(({ entry }) => ts.isConstructorDeclaration(constructorsOf(entry)[0]));
  return plain < 0 ? declaring : declaring.slice(0, Math.max(plain, 1));
}

/** The `init$` methods take the place of the TypeScript constructor. */
function constructorsOf(entry: Entry): Element[] {
  const all = entry.node.members.filter(isConstructor);
  const initializers = all.filter((element) => !ts.isConstructorDeclaration(element));
  return initializers.length > 0 ? initializers : all;
}

/** The first of a signature wins, except that an instance method and its static helper make one declaration. */
function withoutRepeats(members: StandInMember[]): StandInMember[] {
  const bySignature = new Map<string, StandInMember>();
  for (const member of members) {
    const parameters = member.kind === "field" ? [] : member.parameters;
    const signature = [member.kind, member.name, ...parameters.map(({ type }) => erasure(type))].join();
    const earlier = bySignature.get(signature);
    if (!earlier) bySignature.set(signature, member);
    else if (earlier.kind === "method" && member.kind === "method") {
      const helperName = earlier.helperName ?? member.helperName;
      bySignature.set(signature, { ...(earlier.targetName ? earlier : member), helperName });
    }
  }
  return [...bySignature.values()];
}
