/** Calls a constructor's body itself: `new Clock(5)` and `Clock.new$long(5)` become `new Clock(BLANK).Clock$long(5)`. */
import type * as ES from "estree";
import { arityKey, type Expansion } from "../../compiler/lower/plain/shorthands.ts";
import { UserError } from "../../support/errors.ts";
import { replace } from "../bundle.ts";
import { endOf, type Node, startOf } from "../syntax.ts";
import { expansionAt, expansionFor, replaceRange, runtimeCall, type Site, textOf } from "./site.ts";

function expansionOfNew(node: ES.NewExpression, site: Site): Expansion | undefined {
  const { callee, arguments: args } = node;
  const owner = callee.type === "Identifier" && site.javaNameOf(callee.name);
  if (!owner || (args[0]?.type === "Identifier" && args[0].name === site.runtime("BLANK"))) return undefined;
  if (!args.some(({ type }) => type === "SpreadElement")) return expansionFor(site, arityKey(owner, args.length));
  if (![...site.anywhere.keys()].some((key) => key.startsWith(`${owner}(`))) return undefined;
  throw new UserError(
    `${textOf(node, site)}: ${owner} is not public, so its constructor's arguments must be written out`,
  );
}

export function expandCreation(node: Node, site: Site): Node[] | undefined {
  if (node.type !== "NewExpression" && node.type !== "CallExpression") return undefined;
  const { callee } = node;
  const expansion = node.type === "NewExpression" ? expansionOfNew(node, site) : expansionAt(callee, site);
  if (expansion?.kind !== "creation") return undefined;
  const type = textOf(callee.type === "MemberExpression" ? callee.object : callee, site);
  const blank = `new ${type}(${expansion.takesBlank ? site.runtime("BLANK") : ""})`;
  if (expansion.body) replaceRange(site, startOf(node), endOf(callee), `${blank}.${expansion.body}`);
  else replace(site.bundle, node, blank);
  return node.arguments;
}

/** No `new` is left that needs the constructor to choose a body. One that does nothing else goes whole. */
export function removeChoice(node: Node, site: Site): Node[] | undefined {
  if (node.type !== "MethodDefinition" || node.kind !== "constructor") return undefined;
  const { params, body } = node.value;
  const choice = body.body.at(-1);
  if (choice?.type !== "ExpressionStatement" || !runtimeCall(choice.expression, "constructWith", site))
    return undefined;
  const isNeedless = body.body.length === 2;
  for (const gone of isNeedless ? [node] : [...params, choice]) replace(site.bundle, gone, "");
  return isNeedless ? [] : body.body.slice(0, -1);
}
