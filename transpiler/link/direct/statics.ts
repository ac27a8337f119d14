/** Goes round a static field's accessor: `Zone.UTC` becomes `Zone.$init()._UTC`, or `Zone._UTC` once it has begun. */
import type * as ES from "estree";
import { replace } from "../bundle.ts";
import type { Node } from "../syntax.ts";
import { expansionAt, type Site } from "./site.ts";

export function expandStatic(node: Node, site: Site): Node[] | undefined {
  const expansion = expansionAt(node, site);
  if (expansion?.kind !== "static") return undefined;
  const { initializes, stored } = expansion;
  replace(site.bundle, (node as ES.MemberExpression).property, initializes ? `$init().${stored}` : stored);
  return [];
}
