/** The Markdown that describes an upgrade, fit for the body of a pull request. */
import { byMember, HOW_TO_ACCEPT } from "../build/fast-paths.ts";
import type { LeftOut, Lock, Pin } from "../obtain/lock.ts";
import type { GateReport } from "./gates.ts";
import type { JavaChanges, MovedOverride } from "./java-changes.ts";
import type { Entry } from "./outline.ts";
import type { NameChanges, ZoneChanges } from "./zone-changes.ts";

export interface Changes {
  readonly title: string;
  readonly before: Lock;
  readonly after: Lock;
  /** Absent when only the zones move. */
  readonly java?: JavaChanges;
  readonly zones: ZoneChanges;
  readonly zoneNote?: string;
}

export interface Upgrade extends Changes {
  readonly gates: readonly GateReport[];
  readonly leftOut: readonly LeftOut[];
}

/** A pull request's body takes 65,536 characters. */
const MOST_ITEMS = 60;
const MOST_LINES = 60;
const MOST_DIFF_CHARACTERS = 25_000;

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

function fastPathParagraphs(leftOut: readonly LeftOut[]): string[] {
  if (leftOut.length === 0) return [];
  const changes = byMember(leftOut);
  let room = MOST_DIFF_CHARACTERS;
  const shown = changes.filter(({ member, diff }) => (room -= member.length + diff.length + 60) > 0);
  const rest = changes.length - shown.length;
  return [
    `**Java that these fast paths bypass has changed, so they are left out.** ${HOW_TO_ACCEPT}`,
    ...list(
      "Left out",
      leftOut.map(({ name }) => code(name)),
    ),
    ...shown.flatMap(({ member, diff, paths }) => [
      `### ${code(member)}`,
      `Keeps out ${paths.length} of them.`,
      fenced("diff", diff),
    ]),
    ...(rest > 0 ? [`And ${rest} more changes, which ${code("npm run accept -- --list")} shows.`] : []),
  ];
}

function gateRow({ title, command, status, output, tests }: GateReport): string {
  const counts =
    tests && `${tests.passed} passed, ${tests.failures.length} failed, ${tests.listed} listed as exceptions`;
  const cause = output.replace(/\s+/g, " ").replaceAll("|", "\\|").slice(0, 300);
  const result =
    status === "not run"
      ? `**not run.** ${cause}`
      : [status === "failed" ? "**failed**" : status, counts].filter(Boolean).join(": ");
  return `| ${title} | ${code(command)} | ${result} |`;
}

function failureParagraphs({ title, status, output, tests }: GateReport): string[] {
  if (status !== "failed") return [];
  const failures = tests?.failures.map(({ name, message }) => `${code(name)}: ${code(message.slice(0, 200))}`) ?? [];
  if (failures.length > 0) return list(`Failed: ${title}`, failures);
  // A compiler's first faults say the most, and a test runner's last lines.
  const lines = output.split("\n").map((line) => line.slice(0, 300));
  const excerpt = lines.length > MOST_LINES ? lines.toSpliced(MOST_LINES / 2, lines.length - MOST_LINES, "...") : lines;
  return [`### Failed: ${title}`, fenced("", excerpt.join("\n"))];
}

function pinTable(before: Lock, after: Lock): string {
  const pin = ({ version, hash }: Pin): string => `${version} (${code(hash.slice(0, 12))})`;
  const zonePin = ({ zones }: Lock): string =>
    zones
      ? pin({ ...zones, version: `tz ${zones.tzdb} from ${zones.version ?? "IANA's sources"}` })
      : "The library's own";
  return [
    "| | Before | After |",
    "|---|---|---|",
    `| Library | ${pin(before.library)} | ${pin(after.library)} |`,
    `| Suite | ${pin(before.suite)} | ${pin(after.suite)} |`,
    `| Zones | ${zonePin(before)} | ${zonePin(after)} |`,
  ].join("\n");
}

export function summaryOf({ title, before, after, java, zones, zoneNote, gates, leftOut }: Upgrade): string {
  const hasFailed = gates.some(({ status }) => status === "failed");
  const notRun = gates.filter(({ status }) => status === "not run").map((gate) => gate.title);
  const paragraphs = [
    `# ${title}`,
    ...(hasFailed ? ["**A gate failed, and the pin has not moved.**"] : []),
    ...(!hasFailed && notRun.length > 0
      ? [`**Not every gate could run: ${notRun.join("; ")}.** Their records are still of the old pin.`]
      : []),
    pinTable(before, after),
    "## Gates",
    ["| Gate | Command | Result |", "|---|---|---|", ...gates.map(gateRow)].join("\n"),
    ...gates.flatMap(failureParagraphs),
    ...(java ? section("API", apiParagraphs(java), "No public or protected member changed.") : []),
    ...section("Zones", zoneParagraphs(zones), "No zone or rule changed.").toSpliced(
      1,
      0,
      ...(zoneNote ? [zoneNote] : []),
    ),
    ...(java
      ? section("Overrides", java.moved.flatMap(overrideParagraphs), "No replaced or removed member changed.")
      : []),
    ...(gates[0].status === "passed"
      ? section("Fast paths", fastPathParagraphs(leftOut), "Every fast path is in.")
      : []),
  ];
  return `${paragraphs.join("\n\n")}\n`;
}
