/** Reads the patch files under overrides/joda. */
import { join, posix } from "node:path";
import { type ClassDeclaration, Node, Project, type SourceFile, SyntaxKind, ts } from "ts-morph";
import { UserError } from "../support/errors.ts";
import { listFiles, readText } from "../support/files.ts";
import { type Comment, KINDS, type OverrideKind, parseComment, parseRange, type ReleaseRange } from "./tags.ts";

const FOLDER = "overrides/joda";

export interface Import {
  /** Relative to the project's root. */
  readonly module: string;
  readonly name: string;
  readonly localName: string;
  readonly isType: boolean;
}

export interface Override {
  readonly kind: OverrideKind;
  /** Java's binary name of the class. */
  readonly className: string;
  /** The key of the Java member, or the TypeScript name of an addition. */
  readonly name: string;
  readonly hashes: readonly string[];
  readonly reason: string;
  readonly releases: ReleaseRange;
  readonly isPublic: boolean;
  /** The doc comment without our tags. */
  readonly doc: string;
  /** The member, last after its overload signatures. */
  readonly nodes: readonly Node[];
  /** Those of the file's imports that the member mentions. */
  readonly imports: readonly Import[];
  readonly file: string;
  readonly line: number;
}

class PatchFault extends Error {
  constructor(node: Node, message: string) {
    super(`${node.getSourceFile().getFilePath().slice(1)}:${node.getStartLineNumber()}: ${message}`);
  }
}

/** Reports the faults of all files together. */
export function readOverrides(root: string): Override[] {
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
  const sources = listFiles(join(root, FOLDER))
    .filter((path) => path.endsWith(".patch.ts"))
    .map((path) => `${FOLDER}/${path}`)
    .map((file) => project.createSourceFile(file, readText(join(root, file))));
  const faults: string[] = [];
  const overrides = sources.flatMap((source) => {
    try {
      return readFile(source);
    } catch (error) {
      if (!(error instanceof PatchFault)) throw error;
      faults.push(error.message);
      return [];
    }
  });
  if (faults.length > 0) throw new UserError(faults.join("\n"));
  return overrides;
}

function readFile(source: SourceFile): Override[] {
  const [syntaxError] = source.getProject().getProgram().getSyntacticDiagnostics(source);
  if (syntaxError) {
    const message = ts.flattenDiagnosticMessageText(syntaxError.compilerObject.messageText, " ");
    throw new PatchFault(source.getDescendantAtPos(syntaxError.getStart()) ?? source, message);
  }
  const imports = readImports(source);
  return source.getStatements().flatMap((statement) => {
    if (Node.isImportDeclaration(statement)) return [];
    if (Node.isClassDeclaration(statement)) return readClass(statement, imports);
    throw new PatchFault(
      statement,
      "a patch file holds only imports and patch classes: move this to a module of its own",
    );
  });
}

function readImports(source: SourceFile): Import[] {
  const folder = source.getDirectoryPath().slice(1);
  return source.getImportDeclarations().flatMap((declaration) => {
    const specifier = declaration.getModuleSpecifierValue();
    if (!specifier.startsWith(".") || declaration.getNamedImports().length === 0 || declaration.getDefaultImport()) {
      throw new PatchFault(declaration, "a patch file takes only named imports from relative paths");
    }
    return declaration.getNamedImports().map((named) => ({
      module: posix.join(folder, specifier),
      name: named.getName(),
      localName: named.getAliasNode()?.getText() ?? named.getName(),
      isType: declaration.isTypeOnly() || named.isTypeOnly(),
    }));
  });
}

function commentOf(node: Node): Comment {
  // TypeScript would give a comment on the line of the token before it to that token.
  const trivia = `\n${node.getSourceFile().getFullText().slice(node.getPos(), node.getStart())}`;
  const comments = (ts.getLeadingCommentRanges(trivia, 0) ?? []).map(({ pos, end }) => trivia.slice(pos, end));
  return parseComment(comments.findLast((text) => text.startsWith("/**")) ?? "");
}

function releasesOf(node: Node): ReleaseRange | undefined {
  const [text] = commentOf(node).tags.get("releases") ?? [];
  const range = text === undefined ? undefined : parseRange(text);
  if (text !== undefined && !range) throw new PatchFault(node, `write @releases like 2.10.14..2.12.7, not "${text}"`);
  return range;
}

function readClass(patch: ClassDeclaration, imports: readonly Import[]): Override[] {
  const classNames = commentOf(patch).tags.get("patch");
  if (!classNames) throw new PatchFault(patch, "a patch class needs @patch and the binary name of a Java class");
  return patch.getMembers().flatMap((member) => {
    if (Node.isConstructorDeclaration(member) || Node.isClassStaticBlockDeclaration(member)) {
      throw new PatchFault(member, "a patch holds methods, accessors and properties; a Java constructor is a method");
    }
    // JavaScript wants a #private field declared in the class that names it, though this one is the generated class's.
    if (Node.isPropertyDeclaration(member) && member.getName().startsWith("#") && member.hasExclamationToken())
      return [];
    const nodes = Node.isMethodDeclaration(member) && member.hasBody() ? [...member.getOverloads(), member] : [member];
    const { tags, doc } = commentOf(nodes[0]);
    const [kind, ...others] = KINDS.filter((name) => tags.has(name));
    if (!kind || others.length > 0) {
      throw new PatchFault(member, `${member.getName()} needs exactly one of @${KINDS.join(", @")}`);
    }
    const name = kind === "add" ? member.getName() : tags.get(kind)![0].replaceAll(" ", "");
    if (!name) throw new PatchFault(member, `@${kind} needs the Java member, like plus(long,int) or iMillis`);
    const reason = tags.get("reason")?.[0];
    if (!reason) throw new PatchFault(member, `${name} needs a @reason`);
    const mentioned = new Set(nodes.flatMap(namesIn));
    return classNames.map((className) => ({
      kind,
      className,
      name,
      hashes: (tags.get("hash") ?? []).flatMap((text) => text.split(/[ ,]+/)),
      reason,
      releases: releasesOf(nodes[0]) ?? releasesOf(patch) ?? {},
      isPublic: tags.has("public"),
      doc,
      nodes,
      imports: imports.filter(({ localName }) => mentioned.has(localName)),
      file: patch.getSourceFile().getFilePath().slice(1),
      line: nodes[0].getStartLineNumber(),
    }));
  });
}

/** The names that may refer to an import. */
function namesIn(member: Node): string[] {
  return member
    .getDescendantsOfKind(SyntaxKind.Identifier)
    .filter((name) => name.getParentIfKind(SyntaxKind.PropertyAccessExpression)?.getNameNode() !== name)
    .map((name) => name.getText());
}
