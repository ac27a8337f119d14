/** The package, the imports and the top-level types of a file. */
import type { SourceFile } from "../diagnostics.ts";
import { readClass } from "./classes.ts";
import { first, has, optional, type Reader, type Rule, rule, rules, startOf } from "./cst.ts";
import type { ClassDeclaration, CompilationUnit, Import } from "./syntax.ts";

export function readUnit(reader: Reader, file: SourceFile, root: Rule): CompilationUnit {
  // A module's declaration changes nothing in code that javac has accepted, so it is a unit without types.
  const node = optional(root, "ordinaryCompilationUnit");
  const packageDeclaration = optional(node, "packageDeclaration");
  const imports = rules(node, "importDeclaration").filter((declaration) => has(declaration, "Import"));
  // Comments directly before a type are that type's.
  const preamble = packageDeclaration ?? imports[0];
  return {
    file,
    packageName: packageDeclaration ? reader.identifiers(packageDeclaration).join(".") : "",
    header: preamble ? reader.comments.before(startOf(preamble)) : [],
    imports: imports.map((declaration) => readImport(reader, declaration)),
    types: rules(node, "typeDeclaration").flatMap((declaration) => readTopLevel(reader, declaration)),
  };
}

function readImport(reader: Reader, node: Rule): Import {
  reader.comments.before(startOf(node));
  return {
    at: reader.at(node),
    names: reader.identifiers(rule(node, "packageOrTypeName")),
    isStatic: has(node, "Static"),
    onDemand: has(node, "Star"),
  };
}

function readTopLevel(reader: Reader, node: Rule): ClassDeclaration[] {
  if (has(node, "classDeclaration") || has(node, "interfaceDeclaration")) return [readClass(reader, first(node))];
  if (!has(node, "Semicolon")) reader.unsupported(node, "fields and methods outside a class");
  return [];
}
