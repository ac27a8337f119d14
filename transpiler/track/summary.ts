/** The Markdown that describes an upgrade, fit for the body of a pull request. */
import type { Lock, Pin } from "../obtain/lock.ts";
import type { JavaChanges, MovedOverride } from "./java-changes.ts";
import type { Entry } from "./outline.ts";
import type { Verdict } from "./trial.ts";
import type { NameChanges, ZoneChanges } from "./zone-changes.ts";

export interface Upgrade {
  readonly before: Lock;
  readonly after: Lock;
  readonly java: JavaChanges;
  readonly zones: ZoneChanges;
  readonly verdict: Verdict;
}

/** A pull request's body takes 65,536 characters. */
const MOST_ITEMS = 60;
const MOST_LINES = 60;

function code(text: string): string {
  return text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
}

function fenced(language: string, text: string): string {
  const fence = "`".repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}

function list(heading: string, items: readonly string[]): string[] {
  if (items.length === 0) return [];
  const rest = items.length > MOST_ITEMS ? [`and ${items.length - MOST_ITEMS} more`] : [];
  const lines = [...items.slice(0, MOST_ITEMS), ...rest].map((item) => `- ${item}`);
  return [`### ${heading} (${items.length})`, lines.join("\n")];
}

function section(heading: string, paragraphs: readonly string[], otherwise: string): string[] {
  return [`## ${heading}`, ...(paragraphs.length > 0 ? paragraphs : [otherwise])];
}

function apiParagraphs({ added, removed, changed, rewritten }: JavaChanges): string[] {
  const item = ({ className, signature }: Entry): string => `${code(className)}: ${code(signature)}`;
  const change = changed.map(({ before, after }) => `${item(after)}, was ${code(before.signature)}`);
  return [
    ...list("Added", added.map(item)),
    ...list("Removed", removed.map(item)),
    ...list("Changed", change),
    ...list("Same signature, other code", rewritten.map(item)),
  ];
}

function zoneParagraphs({ zones, rules, throughRules }: ZoneChanges): string[] {
  const line = (title: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`- ${title} (${names.length}): ${names.map(code).join(", ")}`] : [];
  const linesOf = (what: string, { added, removed, changed }: NameChanges): string[] => [
    ...line(`${what} added`, added),
    ...line(`${what} removed`, removed),
    ...line(`${what} changed`, changed),
  ];
  const lines = [
    ...linesOf("Zones", zones),
    ...linesOf("Rules", rules),
    ...line("Other zones that use a changed rule", throughRules),
  ];
  return lines.length > 0 ? [lines.join("\n")] : [];
}

function overrideParagraphs({ override, hash, isAccepted, diff }: MovedOverride): string[] {
  const advice = hash
    ? `If the override still holds, add ${code(hash)} to its ${code("@hash")}.`
    : `The member is gone: delete the override, or state its ${code("@releases")}.`;
  const state = isAccepted ? "The overrides already provide for this." : `**Needs review.** ${advice}`;
  return [
    `### ${code(`${override.className}.${override.name}`)}`,
    `${code(`${override.file}:${override.line}`)}. ${state}`,
    fenced("diff", diff),
  ];
}

function testParagraphs({ tests, fault }: Verdict, suite: Pin): string[] {
  const lines = fault?.output.split("\n") ?? [];
  if (fault?.stage === "regeneration") {
    return ["Regeneration failed, so the suite did not run.", fenced("", lines.slice(0, MOST_LINES).join("\n"))];
  }
  const failures = tests?.failures.map(({ name, message }) => `${code(name)}: ${code(message.slice(0, 200))}`) ?? [];
  return [
    tests
      ? `The suite of ${suite.version}: ${tests.passed} passed, ${failures.length} failed, ${tests.listed} listed as exceptions.`
      : `The suite of ${suite.version} did not run to its end.`,
    ...list("Failed", failures),
    ...(fault && failures.length === 0 ? [fenced("", lines.slice(-MOST_LINES).join("\n"))] : []),
  ];
}

export function summaryOf({ before, after, java, zones, verdict }: Upgrade): string {
  const pin = ({ version, hash }: Pin): string => `${version} (${code(hash.slice(0, 12))})`;
  const paragraphs = [
    `# Move Joda-Time from ${before.library.version} to ${after.library.version}`,
    ...(verdict.fault ? [`**The ${verdict.fault.stage} failed, and the pin has not moved.**`] : []),
    [
      "| | Before | After |",
      "|---|---|---|",
      `| Library | ${pin(before.library)} | ${pin(after.library)} |`,
      `| Suite | ${pin(before.suite)} | ${pin(after.suite)} |`,
    ].join("\n"),
    ...section("API", apiParagraphs(java), "No public or protected member changed."),
    ...section("Zones", zoneParagraphs(zones), "No zone or rule changed."),
    ...section("Overrides", java.moved.flatMap(overrideParagraphs), "No overridden member changed."),
    "## Tests",
    ...testParagraphs(verdict, after.suite),
  ];
  return `${paragraphs.join("\n\n")}\n`;
}
