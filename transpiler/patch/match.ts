/** Pairs overrides with the Java members that they name, and stops where the two no longer agree. */
import { memberKey } from "../compiler/resolve/member-key.ts";
import type { ClassSymbol } from "../compiler/resolve/symbols.ts";
import { UserError } from "../support/errors.ts";
import { hashJava, javaTextOf, type Member } from "./member-hash.ts";
import type { Override } from "./read.ts";
import { declarationOf } from "./text.ts";

/** The share of the Java members that may be replaced or removed. */
const LIMIT = 0.02;

export interface AppliedOverride extends Override {
  readonly owner: ClassSymbol;
  /** Absent for an addition. */
  readonly member?: Member;
  /** Of a `@public` addition: its doc comment and signatures, as they stand in a declaration file. */
  readonly declaration?: string;
}

export function writtenMembers({ fields, constructors, methods }: ClassSymbol): Member[] {
  return [...fields, ...constructors, ...methods].filter((member) => member.syntax);
}

function takesPlace({ kind }: Override): boolean {
  return kind === "replace" || kind === "remove";
}

/** Tells the compiler which bodies not to translate. */
export function treatmentBy(overrides: readonly Override[]): (member: Member) => "translate" | "replace" | "remove" {
  const classNames = new Set(overrides.map(({ className }) => className));
  return (member) => {
    if (!classNames.has(member.owner.binaryName)) return "translate";
    const key = memberKey(member);
    const override = overrides.find((o) => takesPlace(o) && o.className === member.owner.binaryName && o.name === key);
    if (!override) return "translate";
    return override.kind === "remove" ? "remove" : "replace";
  };
}

function mismatchOf(
  override: Override,
  owner: ClassSymbol | undefined,
  member: Member | undefined,
): string | undefined {
  const advice = "Correct or delete the override, or state its @releases.";
  if (!owner) return `there is no class ${override.className}. ${advice}`;
  if (override.kind === "add") return undefined;
  const title = `${override.className}.${override.name}`;
  if (!member) {
    const namesakes = writtenMembers(owner).filter(({ name }) => name === override.name.split("(")[0]);
    const hint = namesakes.length > 0 ? ` (the class has ${namesakes.map(memberKey).join(", ")})` : "";
    return `there is no member ${title}${hint}. ${advice}`;
  }
  const hash = hashJava(javaTextOf(member));
  // A fast path is tied to far more than its own member: see bypass/.
  if (override.hashes.includes(hash) || (override.kind === "fastPath" && override.hashes.length === 0))
    return undefined;
  const place = `${owner.unit.file.path}:${member.at.line}`;
  if (override.hashes.length === 0) return `${title} (${place}) needs @hash ${hash}`;
  return `${title} has changed (${place}). If the override still holds, add ${hash} to its @hash.`;
}

export function matchOverrides(
  overrides: readonly Override[],
  classes: readonly ClassSymbol[],
  version: string,
): AppliedOverride[] {
  const faults: string[] = [];
  const taken = new Map<Member, Override>();
  const applied = overrides.flatMap((override): AppliedOverride[] => {
    const owner = classes.find(({ binaryName }) => binaryName === override.className);
    const candidates = owner && override.kind !== "add" ? writtenMembers(owner) : [];
    const member = candidates.find((candidate) => memberKey(candidate) === override.name);
    const rival = member && taken.get(member);
    const fault = rival
      ? `${override.className}.${override.name} is already overridden at ${rival.file}:${rival.line}.`
      : mismatchOf(override, owner, member);
    if (fault) faults.push(`${override.file}:${override.line}: ${fault}`);
    if (member) taken.set(member, override);
    const declaration = override.kind === "add" && override.isPublic ? declarationOf(override) : undefined;
    return owner ? [{ ...override, owner, member, declaration }] : [];
  });
  if (faults.length > 0) throw new UserError([`The overrides do not fit Joda-Time ${version}:`, ...faults].join("\n"));

  const count = applied.filter(takesPlace).length;
  const total = classes.flatMap(writtenMembers).length;
  if (count > total * LIMIT) {
    throw new UserError(`Overrides replace or remove ${count} of ${total} members, and the limit is ${LIMIT * 100}%.`);
  }
  return applied;
}
