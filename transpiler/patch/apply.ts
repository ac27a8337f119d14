/** Patches overrides into the compiler's output. */
import { posix } from "node:path";
import { type ClassDeclaration, type ClassMemberTypes, Node, Project, type SourceFile } from "ts-morph";
import { addImports } from "./imports.ts";
import type { AppliedOverride } from "./match.ts";
import { afterName, fault, textOf, withFallback, withOpenArguments } from "./text.ts";

export const SOURCE_FOLDER = "generated/src";

export interface OutputFile {
  /** Relative to the folder of the generated sources. */
  readonly path: string;
  readonly text: string;
}

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const LABELS = { replace: "Replaced", remove: "Removed", fastPath: "Fast path", add: "Added" };

/** Where a fast path keeps the translated body. With the class in it, a subclass's fast path cannot intercept the call. */
export const fallbackName = (method: string, owner: string): string => `_${method}$${owner}`;

export function applyOverrides(files: readonly OutputFile[], overrides: readonly AppliedOverride[]): OutputFile[] {
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
  return files.map(({ path, text }) => {
    const own = overrides.filter(({ owner }) => owner.unit.file.path.replace(/\.java$/, ".ts") === path);
    if (own.length === 0) return { path, text };
    return { path, text: patch(project.createSourceFile(posix.join(SOURCE_FOLDER, path), text), own) };
  });
}

// The edits are gathered and made at once: ts-morph would parse the file again after each.
function patch(source: SourceFile, overrides: readonly AppliedOverride[]): string {
  const editFor = (override: AppliedOverride, i: number): Edit => {
    const target = source.getClass(override.owner.targetName);
    if (!target) throw fault(override, `${override.className} has no generated class to patch`);
    if (override.kind === "add") return addition(target, override, overrides.slice(0, i));
    if (override.kind === "remove") return atEndOf(target, `${note(override)}\n`);
    return replacement(target, override);
  };
  const edits = overrides.map((override, i) => {
    const edit = editFor(override, i);
    return { ...edit, text: withOpenArguments(override, edit.text) };
  });
  const inserted = overrides.filter(({ kind }) => kind !== "remove");
  return [...addImports(source, inserted), ...edits]
    .sort((a, b) => a.start - b.start)
    .reduceRight((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source.getFullText());
}

function note({ kind, name, file, reason }: AppliedOverride): string {
  const words = `${LABELS[kind]}${kind === "remove" ? ` ${name}` : ""} by ${file}: ${reason}`;
  return words
    .match(/\S.{0,109}(?= |$)|\S+/g)!
    .map((line) => `// ${line}`)
    .join("\n");
}

function atEndOf(target: ClassDeclaration, text: string): Edit {
  const brace = target.getEnd() - 1;
  return { start: brace, end: brace, text: `\n\n${text}\n` };
}

function isStatic(member: Node): boolean {
  return Node.isStaticable(member) && member.isStatic();
}

function findMember(target: ClassDeclaration, name: string, wantsStatic: boolean): ClassMemberTypes | undefined {
  return target
    .getMembers()
    .find((member) => Node.isPropertyNamed(member) && member.getName() === name && isStatic(member) === wantsStatic);
}

function addition(target: ClassDeclaration, override: AppliedOverride, earlier: readonly AppliedOverride[]): Edit {
  const [node] = override.nodes;
  const isAccessorPair = (other: Node): boolean =>
    other.getKind() !== node.getKind() &&
    [node, other].every((half) => Node.isGetAccessorDeclaration(half) || Node.isSetAccessorDeclaration(half));
  const rival = earlier.find(
    ({ kind, owner, name, nodes: [other] }) =>
      kind === "add" &&
      owner === override.owner &&
      name === override.name &&
      isStatic(other) === isStatic(node) &&
      !isAccessorPair(other),
  );
  if (rival || findMember(target, override.name, isStatic(node))) {
    const place = rival ? `, from ${rival.file}:${rival.line}` : "";
    throw fault(override, `${override.className} already has a member ${override.name}${place}`);
  }
  return atEndOf(target, [note(override), override.doc, textOf(override)].filter(Boolean).join("\n"));
}

/** Keeps the generated member's Javadoc, modifiers and name, so that callers and dispatchers still reach it. */
function replacement(target: ClassDeclaration, override: AppliedOverride): Edit {
  const { targetName, isStatic: wantsStatic } = override.member!;
  const generated = findMember(target, targetName, wantsStatic);
  const node = override.nodes.at(-1)!;
  if (isStatic(node) !== wantsStatic) {
    throw fault(override, `${override.name} is ${wantsStatic ? "static" : "not static"}, unlike its override`);
  }
  const replaceWith = (old: Node & { getNameNode(): Node }, rest: string): Edit => {
    const head = old.getSourceFile().getFullText().slice(old.getStart(), old.getNameNode().getEnd());
    return { start: old.getStart(), end: old.getEnd(), text: `${note(override)}\n${head}${rest}` };
  };

  if (Node.isPropertyDeclaration(generated) && Node.isPropertyDeclaration(node) && override.kind === "replace") {
    return replaceWith(generated, afterName(node));
  }
  if (!Node.isMethodDeclaration(generated) || !generated.hasBody() || !Node.isMethodDeclaration(node)) {
    throw fault(
      override,
      `${override.name}: a method overrides a method that has a body, and a property replaces a field`,
    );
  }
  if (override.kind === "replace") return replaceWith(generated, afterName(node));

  const fallback = fallbackName(targetName, override.owner.targetName);
  const kept = `${wantsStatic ? "static " : ""}${fallback}${afterName(generated)}`;
  return replaceWith(generated, `${withFallback(override, node, fallback)}\n\n${kept}`);
}
