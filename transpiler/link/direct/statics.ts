/** Goes round a static field's accessor: `Zone.UTC` becomes `Zone.$init()._UTC`, or `Zone._UTC` once it has begun. */
import type * as ES from "estree";
import { replace } from "../bundle.ts";
import type { Node } from "../syntax.ts";
import { expansionAt, type Site, textOf } from "./site.ts";

export function expandStatic(node: Node, site: Site): Node[] | undefined {
  const expansion = expansionAt(node, site);
  if (expansion?.kind !== "static") return undefined;
  const { initializes, stored } = expansion;
  replace(site.bundle, (node as ES.MemberExpression).property, initializes ? `$init().${stored}` : stored);
  return [];
}

/** The direct text of a variable, or of a field that can be read without any effect. */
export function plainRead(node: Node, site: Site): string | undefined {
  if (node.type === "Identifier") return node.name;
  if (node.type !== "MemberExpression" || node.computed) return undefined;
  const { object } = node;
  if (object.type === "ThisExpression") return textOf(node, site);
  if (object.type !== "Identifier" || !site.javaNameOf(object.name)) return undefined;
  const expansion = expansionAt(node, site);
  if (expansion?.kind === "static") return expansion.initializes ? undefined : `${object.name}.${expansion.stored}`;
  return textOf(node.property, site).startsWith("_") ? textOf(node, site) : undefined;
}
