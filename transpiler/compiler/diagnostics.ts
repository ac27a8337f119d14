import { UserError } from "../support/errors.ts";

/** A Java source as the compiler sees it: decoded, without a byte-order mark, with LF line ends. */
export interface SourceFile {
  /** Relative to the source root, with forward slashes. */
  readonly path: string;
  readonly text: string;
}

/** Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Diagnostic extends Position {
  readonly path: string;
  readonly message: string;
}

export function formatDiagnostic({ path, line, column, message }: Diagnostic): string {
  return `${path}:${line}:${column}: ${message}`;
}

/** Every fault of one run, in source order. Commands print its message and no stack trace. */
export class CompileError extends UserError {
  override readonly name: string = "CompileError";
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const sorted = diagnostics.toSorted(
      (a, b) => Number(a.path > b.path) - Number(a.path < b.path) || a.line - b.line || a.column - b.column,
    );
    super([...new Set(sorted.map(formatDiagnostic))].join("\n"));
    this.diagnostics = sorted;
  }
}

/** Abandons one construct. Whoever catches it knows the file, records it and carries on with the next. */
export class Refusal extends Error {
  readonly at: Position;

  constructor(at: Position, message: string) {
    super(message);
    this.at = at;
  }
}

/** Runs `work`, turning a refusal into a diagnostic for `path`. */
export function recordRefusal<T>(diagnostics: Diagnostic[], path: string, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    diagnostics.push({ path, line: error.at.line, column: error.at.column, message: error.message });
    return undefined;
  }
}
