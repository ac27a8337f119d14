/**
 * Puts the direct forms back where generated/src has plain ones for its readers:
 *
 *     new Days(DateTimeConstants.DAYS_PER_WEEK)      new Days(BLANK).Days$(7)
 *     DateTimeZone.UTC                               DateTimeZone.$init()._UTC
 *     elementAt(values, 0)                           values[checkIndex(0, values.length)]
 */
import { programOf } from "../../compiler/lower/pass.ts";
import { memberKey, shorthandsOf } from "../../compiler/lower/plain/shorthands.ts";
import type { ClassSymbol } from "../../compiler/resolve/symbols.ts";
import { fallbackName } from "../../patch/apply.ts";
import { javaNameOf, type Member, readBundle, replace } from "../bundle.ts";
import type { Module } from "../link.ts";
import { type Node, walk } from "../syntax.ts";
import { Writer } from "../writer.ts";
import { inlineConstant } from "./constants.ts";
import { expandCreation, removeChoice } from "./creation.ts";
import { expandElement } from "./elements.ts";
import { guardSentinel } from "./sentinels.ts";
import { type Site, siteIn } from "./site.ts";
import { expandStatic } from "./statics.ts";

/** Each gives the nodes that are still to be visited, or nothing if the node is not its own. */
type Rule = (node: Node, site: Site) => readonly Node[] | undefined;

const FOR_ANY_CODE: readonly Rule[] = [expandCreation, expandStatic];
const FOR_GENERATED_CODE: readonly Rule[] = [
  inlineConstant,
  ...FOR_ANY_CODE,
  expandElement,
  guardSentinel,
  removeChoice,
];

function expand(root: Node, rules: readonly Rule[], site: Site): void {
  walk(root, (node) => {
    for (const rule of rules) {
      const rest = rule(node, site);
      if (!rest) continue;
      for (const part of rest) expand(part, rules, site);
      return false;
    }
    return true;
  });
}

/** The name under which the compiler knows the member's code: a fast path takes the name, and moves the code. */
function compiledName({ key, isStatic, owner }: Member, { targetName }: ClassSymbol): string | undefined {
  if (!key) return undefined;
  const namesakes = owner.members.flatMap((other) => (other.isStatic === isStatic && other.key?.name) || []);
  if (namesakes.includes(fallbackName(key.name, targetName))) return undefined;
  const moved = key.name.endsWith(`$${targetName}`) && namesakes.find((n) => fallbackName(n, targetName) === key.name);
  return moved || key.name;
}

/** `classes` are the translated ones. */
export function direct(module: Module, classes: readonly ClassSymbol[]): Module {
  const symbols = new Map(classes.map((symbol) => [symbol.binaryName, symbol]));
  const { anywhere, inMembers, scaffolding } = shorthandsOf(programOf(classes[0]));
  const bundle = readBundle(module.code, new Set(symbols.keys()));
  const site = siteIn(bundle, anywhere, classes);
  for (const statement of bundle.statements) {
    const symbol = symbols.get(javaNameOf(statement)!);
    // A hand-written subclass may go by the Java name of the class that it extends.
    if (!symbol || site.javaNameOf(statement.name!) === undefined) {
      expand(statement.node, FOR_ANY_CODE, site);
      continue;
    }
    for (const member of statement.members) {
      const key = memberKey(symbol.binaryName, compiledName(member, symbol) ?? "", member.isStatic);
      if (scaffolding.has(key)) replace(bundle, member.node, "");
      else expand(member.node, FOR_GENERATED_CODE, { ...site, own: inMembers.get(key) });
    }
  }
  const out = new Writer(module.code, module.map, bundle.edits);
  out.copy(0, module.code.length);
  return { ...module, ...out.finish() };
}
