/** The audit's facts: what fidelity.json holds, and all that the pages show besides source text. */
import type { Pin } from "../../obtain/lock.ts";
import type { OverrideKind } from "../../patch/tags.ts";

export const API_KINDS = ["type", "constructor", "method", "field"] as const;
export type ApiKind = (typeof API_KINDS)[number];

export const API_STATES = ["present", "overridden", "left out", "missing"] as const;
export type ApiState = (typeof API_STATES)[number];

export interface ApiMember {
  readonly kind: ApiKind;
  /** The class's binary name, then the signature. */
  readonly name: string;
  readonly state: ApiState;
  /** Why it is not simply present. */
  readonly reason?: string;
}

/** Lines from 1, both ends included. */
export type Lines = readonly [first: number, last: number];

/** Lines on which a statement starts, and how many of them the upstream suite executes. */
export interface Coverage {
  readonly lines: number;
  readonly executed: number;
}

export interface OverrideNote {
  readonly kind: OverrideKind;
  readonly reason: string;
  readonly file: string;
}

/** A Java member beside its translation. Support, such as a dispatcher, has no Java. */
export interface Row {
  readonly role: "header" | "member" | "support";
  readonly title: string;
  /** As the JVM writes it, on a field, a method or a constructor. */
  readonly signature?: string;
  readonly java?: Lines;
  readonly typescript: readonly Lines[];
  readonly override?: OverrideNote;
  readonly coverage: Coverage;
  /** Set where the member has statements and the upstream suite executes none. */
  readonly untested?: true;
}

export interface ClassFacts {
  /** Java's binary name. */
  readonly name: string;
  readonly rows: readonly Row[];
}

export interface FileFacts {
  /** Without the extension: `.java` in the release, `.ts` in generated/src. */
  readonly path: string;
  readonly classes: readonly ClassFacts[];
  /** Of Joda's members, without the support. */
  readonly coverage: Coverage;
  /** The lines of TypeScript whose statement the upstream suite never executes. */
  readonly missedLines: readonly number[];
}

export interface TestGroup {
  readonly cause: string;
  readonly tests: readonly string[];
}

export interface SuiteRun {
  readonly mode: string;
  readonly passed: number;
  /** Known not to pass, by cause. */
  readonly listed: readonly TestGroup[];
  readonly failed: readonly TestGroup[];
}

export interface DifferentialRun {
  readonly title: string;
  readonly version: string;
  readonly seed: number;
  readonly calls: number;
  readonly members: { readonly total: number; readonly called: number; readonly uncalled: readonly string[] };
  readonly documented: readonly { readonly name: string; readonly reason: string; readonly count: number }[];
  readonly disagreements: readonly { readonly expression: string; readonly jvm: string; readonly port: string }[];
}

export interface Facts {
  readonly format: 1;
  readonly library: Pin;
  readonly suite: Pin;
  readonly jar: { readonly hash: string; readonly java: string };
  /** Of generated/manifest.json. */
  readonly manifestHash: string;
  /** Whatever nothing explains. The audit passes when there is none. */
  readonly gaps: readonly string[];
  readonly api: readonly ApiMember[];
  /** How many members Joda's sources declare, private ones too, and how many of them are replaced or removed. */
  readonly members: { readonly total: number; readonly replacedOrRemoved: number };
  readonly upstream: readonly SuiteRun[];
  readonly differential: readonly DifferentialRun[];
  /** Of Joda's members. */
  readonly coverage: Coverage;
  /** Of dispatchers, additions and the rest of the support, which the suite's direct calls mostly pass by. */
  readonly supportCoverage: Coverage;
  readonly files: readonly FileFacts[];
}

export function totalCoverage(parts: readonly { readonly coverage: Coverage }[]): Coverage {
  return {
    lines: parts.reduce((sum, { coverage }) => sum + coverage.lines, 0),
    executed: parts.reduce((sum, { coverage }) => sum + coverage.executed, 0),
  };
}
