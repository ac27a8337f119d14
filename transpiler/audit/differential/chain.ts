/** A chain of calls as plain data, which both sides can run. */

/** The result of an earlier step. */
export interface Ref {
  readonly ref: number;
}

export type Operand = null | boolean | number | bigint | string | Ref | readonly Operand[];

export interface Step {
  /** A `field` is static, and a `property` is an instance's. */
  readonly kind: "new" | "static" | "field" | "method" | "property";
  /** The receiver of a method or a property, otherwise the binary name of a class. */
  readonly target: Ref | string;
  readonly name: string;
  readonly args: readonly Operand[];
}

export type Chain = readonly Step[];

export interface Thrown {
  readonly thrown: string;
  readonly message: string | null;
}

export interface DescribedObject {
  readonly type: string;
  readonly text?: string;
  readonly hash?: number;
  /** What `toString` or `hashCode` threw. */
  readonly fault?: Thrown;
}

export type Description = null | boolean | number | string | DescribedObject | readonly Description[];

/** A side that stops runs nothing more of the chain. Only the JVM finds a call ambiguous or unresolved. */
export type Outcome =
  { readonly value: Description } | Thrown | { readonly stopped: "slow" | "ambiguous" | "unresolved" };

/** Where the clock stands at the start of each chain: 2024-06-15T12:34:56.789Z. */
export const NOW = 1718454896789;

export const hasReceiver = (kind: Step["kind"]): boolean => kind === "method" || kind === "property";
export const isRead = (kind: Step["kind"]): boolean => kind === "field" || kind === "property";

export function isRef(operand: Operand): operand is Ref {
  return typeof operand === "object" && operand !== null && "ref" in operand;
}

export function isArray(operand: Operand): operand is readonly Operand[] {
  return Array.isArray(operand);
}

export function refsOf({ target, args }: Step): number[] {
  const within = (operand: Operand): number[] =>
    isArray(operand) ? operand.flatMap(within) : isRef(operand) ? [operand.ref] : [];
  return within([target, args]);
}

/** `org.joda.time.DateTime$Property` is `DateTime.Property`. */
export function exportedName(type: string): string {
  return type.slice(type.lastIndexOf(".") + 1).replaceAll("$", ".");
}

export function outcomeText(outcome: Outcome): string {
  if ("thrown" in outcome) return `!${outcome.thrown}: ${outcome.message}`;
  if ("stopped" in outcome) return `(${outcome.stopped})`;
  return JSON.stringify(outcome.value);
}
