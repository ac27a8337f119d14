/** Pairs each Java member with the TypeScript that it became. */
import { memberKey } from "../../compiler/resolve/member-key.ts";
import type { ClassSymbol } from "../../compiler/resolve/symbols.ts";
import { fallbackName } from "../../patch/apply.ts";
import type { AppliedOverride } from "../../patch/match.ts";
import type { Member } from "../../patch/member-hash.ts";
import { type ClassFacts, type Coverage, type FileFacts, type Lines, type Row, totalCoverage } from "./facts.ts";
import { type OutlineClass, outlineOf } from "./outline.ts";
import { jvmSignature } from "./signatures.ts";

/** The lines of a generated module on which a statement starts. */
export interface LineCoverage {
  readonly executed: readonly number[];
  readonly missed: readonly number[];
}

type BareRow = Omit<Row, "coverage" | "untested">;

export function membersOf({ fields, constructors, methods }: ClassSymbol): Member[] {
  return [...fields, ...constructors, ...methods];
}

function lineFinder(text: string): (span: { start: number; end: number }) => Lines {
  const starts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const lineOf = (offset: number): number => starts.findLastIndex((start) => start <= offset) + 1;
  return ({ start, end }) => [lineOf(start), lineOf(end - 1)];
}

function rowsOf(symbol: ClassSymbol, outline: OutlineClass, overrides: readonly AppliedOverride[]): BareRow[] {
  const { text } = symbol.unit.file;
  const javaLines = lineFinder(text);
  const unclaimed = new Set(outline.members);
  const claim = (isStatic: boolean, ...names: string[]): Lines[] =>
    [...unclaimed]
      .filter((member) => member.isStatic === isStatic && names.includes(member.name) && unclaimed.delete(member))
      .map(({ lines }) => lines);
  const noteOf = (override: AppliedOverride | undefined): Pick<Row, "override"> =>
    override ? { override: { kind: override.kind, reason: override.reason, file: override.file } } : {};

  const members = membersOf(symbol).map((member): BareRow => {
    const { isStatic, targetName, syntax } = member;
    return {
      role: "member",
      title: memberKey(member),
      signature: jvmSignature(member),
      java: syntax && javaLines(syntax.span),
      typescript: claim(isStatic, targetName, fallbackName(targetName, symbol.targetName)),
      ...noteOf(overrides.find((override) => override.member === member)),
    };
  });
  const initializers = symbol.syntax.members
    .filter((member) => member.kind === "initializer")
    .map(({ span, modifiers }): BareRow => {
      const isStatic = modifiers.includes("static");
      const title = isStatic ? "static initialiser" : "instance initialiser";
      return { role: "member", title, java: javaLines(span), typescript: isStatic ? claim(true, "$clinit") : [] };
    });
  const support = [...unclaimed].flatMap(({ name, isStatic }): BareRow[] => {
    const typescript = claim(isStatic, name);
    const addition = overrides.find((override) => override.kind === "add" && override.name === name);
    return typescript.length > 0 ? [{ role: "support", title: name, typescript, ...noteOf(addition) }] : [];
  });

  const { start } = symbol.syntax.span;
  const header = javaLines({ start, end: text.indexOf("{", start) + 1 });
  return [
    { role: "header", title: symbol.name || symbol.binaryName, java: header, typescript: outline.headers },
    ...[...members, ...initializers].sort((a, b) => (a.java?.[0] ?? 0) - (b.java?.[0] ?? 0)),
    ...support,
  ];
}

function coverageOf(ranges: readonly Lines[], { executed, missed }: LineCoverage): Coverage {
  const count = (lines: readonly number[]): number =>
    lines.filter((line) => ranges.some(([first, last]) => first <= line && line <= last)).length;
  return { lines: count(executed) + count(missed), executed: count(executed) };
}

/** `symbols` are the classes of one Java file, and `typescript` is the module that was made from it. */
export function alignFile(
  symbols: readonly ClassSymbol[],
  typescript: string,
  overrides: readonly AppliedOverride[],
  lines: LineCoverage,
): FileFacts {
  const outlines = outlineOf(typescript);
  const classes = symbols
    .toSorted((a, b) => a.syntax.span.start - b.syntax.span.start)
    .map((symbol): ClassFacts => {
      const outline = outlines.get(symbol.targetName) ?? { headers: [], members: [] };
      const own = overrides.filter(({ owner }) => owner === symbol);
      const rows = rowsOf(symbol, outline, own).map((row): Row => {
        const coverage = coverageOf(row.typescript, lines);
        const untested = row.role === "member" && coverage.lines > 0 && coverage.executed === 0;
        return { ...row, coverage, ...(untested && { untested }) };
      });
      return { name: symbol.binaryName, rows };
    });
  return {
    path: symbols[0].unit.file.path.replace(/\.java$/, ""),
    classes,
    coverage: totalCoverage(classes.flatMap(({ rows }) => rows).filter(({ role }) => role === "member")),
    missedLines: lines.missed,
  };
}
