/** Finds the classes in the stand-ins' modules, by syntax alone. */
import { readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { ts } from "ts-morph";
import type { Position } from "../diagnostics.ts";

export interface StandInRoot {
  /** On disk. */
  directory: string;
  /** How the output refers to it, relative to the output folder. */
  folder: string;
}

export interface Entry {
  node: ts.ClassDeclaration;
  targetName: string;
  /** `$name`. A class without one is a hidden base: its members count as those of its subclasses. */
  binaryName?: string;
  /** The interface declarations of the same name. */
  merged: ts.InterfaceDeclaration[];
  nativeType?: string;
  /** The binary name of the class to which Java ascribes the methods of this one. */
  addsTo?: string;
}

export class Catalog {
  /** By binary name, the last definition of each. */
  readonly classes: Map<string, Entry> = new Map();
  readonly #byTargetName: Map<string, Entry[]> = new Map();
  readonly #byNativeType: Map<string, Entry> = new Map();

  constructor(roots: StandInRoot[]) {
    for (const { directory, folder } of roots) {
      const paths = readdirSync(directory, { recursive: true, encoding: "utf8" }).map((path) =>
        path.replaceAll(sep, "/"),
      );
      for (const path of paths.filter((each) => /(?<!\.d|\.test)\.ts$/.test(each)).sort()) {
        const module = posix.join(folder, path).replace(/^(?![./])/, "./");
        this.#add(
          ts.createSourceFile(module, readFileSync(join(directory, path), "utf8"), ts.ScriptTarget.Latest, true),
        );
      }
    }
  }

  /** The class that `name` means in the module of `user`. */
  find(name: string, user: ts.Node): Entry | undefined {
    const file = user.getSourceFile();
    const local = this.#byTargetName.get(name)?.find((entry) => entry.node.parent === file);
    if (local) return local;
    const exported = importedAs(file, name);
    if (!exported) return undefined;
    const candidates = this.#byTargetName.get(exported) ?? [];
    return candidates.findLast((entry) => entry.node.parent !== file);
  }

  native(typeName: string): Entry | undefined {
    return this.#byNativeType.get(typeName);
  }

  #add(file: ts.SourceFile): void {
    for (const node of file.statements.filter(ts.isClassDeclaration)) {
      if (!node.name) continue;
      const targetName = node.name.text;
      const entry: Entry = {
        node,
        targetName,
        binaryName: hasModifier(node, ts.SyntaxKind.ExportKeyword) ? binaryNameOf(node) : undefined,
        merged: file.statements.filter(ts.isInterfaceDeclaration).filter(({ name }) => name.text === targetName),
        nativeType: tag(node, "native"),
        addsTo: tag(node, "addsTo"),
      };
      this.#byTargetName.set(targetName, [...(this.#byTargetName.get(targetName) ?? []), entry]);
      if (entry.binaryName) this.classes.set(entry.binaryName, entry);
      if (entry.binaryName && entry.nativeType) this.#byNativeType.set(entry.nativeType, entry);
    }
  }
}

function importedAs(file: ts.SourceFile, localName: string): string | undefined {
  for (const { importClause } of file.statements.filter(ts.isImportDeclaration)) {
    const bindings = importClause?.namedBindings;
    const found =
      bindings && ts.isNamedImports(bindings) && bindings.elements.find(({ name }) => name.text === localName);
    if (found) return (found.propertyName ?? found.name).text;
  }
  return undefined;
}

function binaryNameOf(node: ts.ClassDeclaration): string | undefined {
  const value = node.members
    .filter(ts.isPropertyDeclaration)
    .find(({ name }) => name.getText() === "$name")?.initializer;
  return value && ts.isStringLiteral(value) ? value.text : undefined;
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (ts.getModifiers(node) ?? []).some((modifier) => modifier.kind === kind);
}

/** The first line of the text after a JSDoc tag, if the node has that tag. */
export function tag(node: ts.Node, name: string): string | undefined {
  const found = ts.getJSDocTags(node).find(({ tagName }) => tagName.text === name);
  return found && (ts.getTextOfJSDocComment(found.comment) ?? "").split("\n")[0].trim();
}

export function positionOf(node: ts.Node): Position {
  const { line, character } = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart());
  return { line: line + 1, column: character + 1 };
}
