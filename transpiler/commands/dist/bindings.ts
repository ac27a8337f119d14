/**
 * Makes every top-level binding that can be one a `const`, the only kind that V8 compiles into optimised code as a
 * constant, and every declaration free of side effects, so that a bundler may drop it.
 */
import type * as ES from "estree";
import { type Bundle, liveUnits, type Member, replace, type Statement } from "./bundle.ts";
import { runsCodeOnDefinition } from "./hoist.ts";
import { endOf, type Node, startOf, walk } from "./syntax.ts";

const PURE = "/* @__PURE__ */ ";

/** Shipped modules have no side effects at load, so what an initialiser calls has none. */
function markPure({ text }: Bundle, value: Node): void {
  walk(value, (node) => {
    if (/Function|Class/.test(node.type)) return false;
    const isCall = node.type === "CallExpression" || node.type === "NewExpression";
    if (isCall && !text.original.endsWith(PURE, startOf(node))) text.appendLeft(startOf(node), PURE);
    return true;
  });
}

function asStaticField({ text }: Bundle, { node, key, value }: Member): void {
  text.update(startOf(node), startOf(key!), "static ");
  text.update(endOf(value!), endOf(node), ";");
}

function rewriteClass(bundle: Bundle, { name, members }: Statement, value: ES.ClassExpression): void {
  const fields = members.filter(({ isLive, node, key }) => isLive && node.type === "StaticBlock" && key);
  for (const field of fields) {
    asStaticField(bundle, field);
    markPure(bundle, field.value!);
  }
  if (!value.id) return;
  const namesItself = fields.some(({ variables, statics }) =>
    [...variables, ...statics.map(({ node }) => node.object as ES.Identifier)].some((id) => id.name === value.id!.name),
  );
  if (namesItself || runsCodeOnDefinition(members)) replace(bundle, value.id, name!);
  else bundle.text.remove(startOf(value.id) - 1, endOf(value.id));
}

function isAssigned(code: string, node: Node): boolean {
  const after = /^(\+\+|--| ([-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?= )/.test(code.slice(endOf(node), endOf(node) + 7));
  return after || code.endsWith("++", startOf(node)) || code.endsWith("--", startOf(node));
}

export function rewriteBindings(bundle: Bundle, hoisted: ReadonlySet<Member>): void {
  const { text, statements, declarations } = bundle;
  const assigned = new Set<Statement>();
  for (const unit of liveUnits(bundle)) {
    const owners = unit.statics.flatMap(({ node, member }) => (hoisted.has(member) ? [] : node.object));
    for (const id of [...unit.variables, ...(owners as ES.Identifier[])]) {
      const declaration = declarations.get(id.name);
      if (!declaration) continue;
      const isDeclaringClass = declaration.value?.type === "ClassExpression" && declaration.value.id === id;
      if (id.name !== declaration.name && !isDeclaringClass) replace(bundle, id, declaration.name!);
      if (unit !== declaration && isAssigned(text.original, id)) assigned.add(declaration);
    }
  }

  const live = statements.filter(({ isLive, name }) => isLive && name);
  const top = startOf(statements[0].node);
  for (const statement of live) {
    const { node, name, value } = statement;
    if (value?.type === "FunctionDeclaration") {
      text.update(startOf(node), endOf(value.id), `const ${name} = function${value.generator ? "*" : ""}`);
      text.appendLeft(endOf(node), ";\n");
      if (startOf(node) > top) text.move(startOf(node), endOf(node), top);
    } else if (value && !assigned.has(statement)) {
      text.update(startOf(node), startOf(node) + "var".length, "const");
      if (value.type === "ClassExpression") rewriteClass(bundle, statement, value);
      else markPure(bundle, value);
    }
  }

  // V8 reads an exported binding through a cell, so the library's own code must not use those.
  for (const { node } of statements) {
    if (node.type !== "ExportNamedDeclaration") continue;
    const pairs = node.specifiers.map(({ local, exported }) => [local, exported] as ES.Identifier[]);
    const copies = pairs.map(([local, exported]) => `const ${exported.name}$ = ${local.name};\n`);
    const names = pairs.map(([, exported]) => `  ${exported.name}$ as ${exported.name},\n`);
    replace(bundle, node, `${copies.join("")}export {\n${names.join("")}};`);
  }
}
