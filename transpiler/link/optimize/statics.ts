/**
 * Makes static fields variables of the module, and tests for initialisation in place. Neither then needs a property
 * look-up, or a call that would use up the engine's allowance for inlining.
 *
 *     Zone.$init()._UTC        (Zone$ready || Zone.$init(), Zone$_UTC)
 */
import type * as ES from "estree";
import type { Member, Statement } from "../bundle.ts";
import { contains, type Node, walk } from "../syntax.ts";
import { isWritten, methodNamed, nameIn, type Program, propertyIn } from "./program.ts";
import { js } from "./rewriter.ts";

const flagOf = (type: Statement): string => `${type.name}$ready`;

export const initializationOf = (type: Statement): string => `${flagOf(type)} || ${type.name}.$init()`;

/** `A` for `A.$init()`. */
export function initializedIn(program: Program, node: Node): Statement | undefined {
  if (node.type !== "CallExpression" || propertyIn(node.callee) !== "$init") return undefined;
  const type = program.classNamed((node.callee as ES.MemberExpression).object);
  return type && methodNamed(type, "$init") && type;
}

/** The static field of a translated class that `node` is, if it starts as a literal. */
function fieldAt(program: Program, { object, property }: ES.MemberExpression): Member | undefined {
  const named = object.type === "SequenceExpression" ? object.expressions.at(-1) : object;
  const type = program.classNamed(named) ?? initializedIn(program, object);
  const field = (type ? program.lineage(type) : [])
    .flatMap(({ members }) => members)
    .find(({ isStatic, key }) => isStatic && key?.name === nameIn(property));
  if (field?.kind !== "field" || !field.value || !program.bundle.translated.has(field.owner)) return undefined;
  return contains(field.value, ({ type }) => /^(Identifier|This)/.test(type)) ? undefined : field;
}

/** Gives the nodes that named the class of a field, and whose value is no longer used. */
function moveFields(program: Program): Set<Node> {
  const uses = program
    .all("MemberExpression")
    .filter(({ node }) => propertyIn(node)?.startsWith("_"))
    .filter(({ node, member }) => node.object.type !== "ThisExpression" || member?.kind !== "field")
    .map((site) => ({ ...site, field: fieldAt(program, site.node) }));
  // A name stays if it is also used on a value of unknown class, or is assigned where `(a, b) = c` would result.
  const staying = new Set(
    uses
      .filter((use) => !use.field || (isWritten(use) && !nameIn(use.node.object)))
      .map(({ node }) => propertyIn(node)),
  );
  const moved = new Set<Member>();
  const holders = new Set<Node>();
  for (const { node, field } of uses) {
    if (!field || staying.has(field.key!.name)) continue;
    const name = `${field.owner.name}$${field.key!.name}`;
    program.replace(node, nameIn(node.object) ? name : js`(${node.object}, ${name})`);
    holders.add(node.object);
    if (moved.has(field)) continue;
    moved.add(field);
    program.replace(field.node, "");
    program.after(field.owner.node, js`\nvar ${name} = ${field.value!};`);
  }
  return holders;
}

export function optimizeStatics(program: Program): void {
  const unused = moveFields(program);
  for (const type of program.bundle.translated) {
    const method = methodNamed(type, "$init");
    if (!method) continue;
    // Set only once the initialiser has succeeded. Until then, and after a failure, every use still asks `$init`.
    walk(method.node, (node) => {
      if (node.type === "CallExpression") program.after(node, `, ${flagOf(type)} = true`);
    });
    program.after(type.node, `\nvar ${flagOf(type)};`);
  }
  for (const { node, parent } of program.all("CallExpression")) {
    const type = initializedIn(program, node);
    if (!type) continue;
    const isUnused = unused.has(node) || parent.type === "ExpressionStatement";
    program.replace(node, isUnused ? initializationOf(type) : `(${initializationOf(type)}, ${type.name})`);
  }
}
