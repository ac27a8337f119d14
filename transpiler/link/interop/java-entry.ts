/**
 * Prints `joda-time-ts/java`: the whole runtime, made of the library's own declarations wherever it has them.
 *
 *     class List { size() {} sort$() {} }      const { List } = shared;
 *                                              complete(List, class { sort$() {} });
 */
import type * as ES from "estree";
import MagicString from "magic-string";
import { type Bundle, classOf, type Member, type Statement } from "../bundle.ts";
import { endOf, isKey, type Node, startOf, walk } from "../syntax.ts";
import type { Heir } from "./defaults.ts";
import type { Runtime } from "./runtime.ts";
import { doorTo, SHARED_EXPORT, type Sharing } from "./sharing.ts";

const PRELUDE = `import { ${SHARED_EXPORT} } from "./library.js";

const shared$ = ${SHARED_EXPORT}();

function complete$(type, rest) {
  for (const [target, source] of [[type, rest], [type.prototype, rest.prototype]]) {
    for (const key of Object.getOwnPropertyNames(source)) {
      if (Object.prototype.hasOwnProperty.call(target, key)) continue;
      Object.defineProperty(target, key, Object.getOwnPropertyDescriptor(source, key));
    }
  }
  withFastStatics(type);
}
`;

/** Points the uses of shared variables, of a shared class's name for itself and of its private names at the library's. */
function redirect({ bundle, variables }: Runtime, sharing: Sharing): MagicString {
  const text = new MagicString(bundle.code);
  for (const statement of bundle.statements) {
    const visit = (node: Node, parent: Node): void => {
      const put = (name: string): void => void text.update(startOf(node), endOf(node), name);
      if (node.type === "PrivateIdentifier" && sharing.has(statement)) put(doorTo(statement, node.name));
      if (node.type !== "Identifier") return;
      const isShorthand = parent.type === "Property" && parent.shorthand;
      const declaration = bundle.declarations.get(node.name);
      if (!declaration || !sharing.has(declaration) || (isKey(node, parent) && !isShorthand)) return;
      if (variables.has(node.name)) put(`${isShorthand ? `${node.name}: ` : ""}shared$.${node.name}`);
      else if (node.name !== declaration.name) put(declaration.name!);
    };
    walk(statement.node, visit);
  }
  return text;
}

const isStaticField = ({ node, key }: Member): boolean => node.type === "StaticBlock" && key !== undefined;

export function javaEntryText(runtime: Runtime, sharing: Sharing, heirs: readonly Heir[]): string {
  const text = redirect(runtime, sharing);
  const copy = (node: Node): string => text.slice(startOf(node), endOf(node));
  const memberText = (member: Member): string =>
    isStaticField(member) ? `static ${member.key!.name} = ${copy(member.value!)};` : copy(member.node);
  const classText = (type: Statement, name: string, members: readonly Member[]): string => {
    const { superClass } = classOf(type)!;
    const heritage = superClass ? `extends ${copy(superClass)} ` : "";
    return `class ${name}${heritage}{${members.map((member) => `\n  ${memberText(member)}`).join("")}\n}`;
  };

  const completion = (type: Statement, missing: readonly Member[]): string[] => {
    const methods = missing.filter((member) => !isStaticField(member));
    return [
      ...(methods.length > 0 ? [`complete$(${type.name}, ${classText(type, "", methods)});`] : []),
      ...missing.filter(isStaticField).map(({ key, value }) => `${type.name}.${key!.name} = ${copy(value!)};`),
    ];
  };
  // Marked as pure, so that a bundler drops what the translated code does not use.
  const definition = (statement: Statement): string => {
    const { node, name, value, members } = statement;
    if (!name || !value || value.type === "FunctionDeclaration") return copy(node);
    const own = classOf(statement);
    const made = own ? classText(statement, `${own.id?.name ?? name} `, members) : copy(value as ES.Expression);
    return `${runtime.variables.has(name) ? "let" : "const"} ${name} = /* @__PURE__ */ (() => (${made}))();`;
  };

  const constants = [...sharing.keys()].flatMap(({ name }) => (runtime.variables.has(name!) ? [] : `  ${name},\n`));
  const statements = runtime.bundle.statements.flatMap((statement) => {
    const shared = sharing.get(statement);
    return shared ? completion(statement, shared.missing) : definition(statement);
  });
  statements.push(
    ...heirs.map(([, { name }], i) => `complete$(shared$.heirs$[${i}], { prototype: ${name}.prototype });`),
  );
  return [PRELUDE, `const {\n${constants.join("")}} = shared$;`, ...statements, exportsText(runtime.bundle)].join("\n");
}

function exportsText({ exports }: Bundle): string {
  const lines = Array.from(exports, ([name, { name: own }]) => `  ${own === name ? name : `${own} as ${name}`},\n`);
  return `export {\n${lines.join("")}};\n`;
}
