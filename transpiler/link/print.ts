/**
 * Writes the library. Every binding that can be is a `const` that is not itself exported, the only kind that V8 compiles
 * into optimised code as a constant, and no declaration has a side effect that would keep a bundler from dropping it.
 */
import type * as ES from "estree";
import { type Bundle, classOf, type Hoisted, lineage, type Member, piecesOf, type Statement } from "./bundle.ts";
import { casesOf } from "./cases.ts";
import { runsCodeOnDefinition } from "./hoist.ts";
import type { MentionsOf } from "./mentions.ts";
import type { Layout, Part } from "./split.ts";
import { endOf, type Node, startOf } from "./syntax.ts";
import type { Writer } from "./writer.ts";

const PURE = "/* @__PURE__ */";
const ATTACH = "withParts";
const FAST = "withFastStatics";
const BY_POSITION = "byPosition";
/** From overrides/runtime/attach.ts. The entry exports them only so that they are there. */
export const HELPERS = [ATTACH, BY_POSITION, FAST];

export interface Printing {
  readonly bundle: Bundle;
  readonly mentionsOf: MentionsOf;
  readonly layout: Layout;
  readonly assigned: ReadonlySet<Statement>;
  readonly shortName: (name: string) => string;
  readonly out: Writer;
}

function copy({ out }: Printing, node: Node): void {
  out.copy(startOf(node), endOf(node));
}

/**
 * Shipped modules have no side effects at load, but bundlers differ in what they can see of that: one doubts a computed
 * key, another an array, and compiling for an older engine turns a static field into a statement. All trust this form.
 * The body is a block, or Babel would move a private method out of reach of the private fields.
 */
function printPure({ out }: Printing, isPlain: boolean, print: () => void): void {
  if (!isPlain) out.add(`${PURE} (() => { return `);
  print();
  if (!isPlain) out.add("; })()");
}

function printMember(printing: Printing, member: Member): void {
  const { bundle, out, shortName } = printing;
  const { node, key, value } = member;
  const hoisted = bundle.hoisted.get(member);
  out.add("\n  ");
  if (hoisted) {
    out.add(`static ${shortName(key!.name)} = ${hoisted.name};`);
  } else if (node.type === "StaticBlock" && key) {
    out.add(`static ${shortName(key.name)} = `);
    copy(printing, value!);
    out.add(";");
  } else {
    let position = startOf(node);
    for (const { statement } of casesOf(bundle, member)) {
      out.copy(position, startOf(statement));
      out.span(statement, () => copy(printing, statement));
      position = endOf(statement);
    }
    out.copy(position, endOf(node));
  }
}

function printRows(printing: Printing, open: string, rows: readonly Member[], close: string): void {
  const { out } = printing;
  if (rows.length === 0) return;
  out.span(rows, () => {
    out.add(open && `\n      ${open}`);
    for (const row of rows) {
      out.span(row, () => {
        out.add("\n        ");
        copy(printing, open.includes(BY_POSITION) ? row.value! : row.node);
        out.add(",");
      });
    }
    out.add(close && `\n      ${close},`);
  });
}

function printTables(printing: Printing, tables: readonly Member[], isByPosition: boolean): void {
  const { out, shortName } = printing;
  const rowsIn = (wanted: RegExp): Member[] => tables.filter(({ section }) => wanted.test(section!));
  const [open, close] = isByPosition ? [`${BY_POSITION}(this, [`, "])"] : ["{", "}"];
  out.add(`\n  static ${shortName("$api")}() {\n    return {`);
  printRows(printing, `methods: ${open}`, rowsIn(/^methods$/), close);
  printRows(printing, "statics: {", rowsIn(/^statics$/), "}");
  printRows(printing, "", rowsIn(/^(?!methods$|statics$)/), "");
  out.add("\n    };\n  }");
}

function printMembers(printing: Printing, members: readonly Member[]): void {
  const { out } = printing;
  const rows = members.filter(({ section }) => section === "methods");
  const dispatchers = rows.flatMap(
    (row) =>
      members.find(({ kind, isStatic, key }) => kind === "method" && !isStatic && key?.name === row.key!.name) ?? [],
  );
  // With the dispatchers first and in the order of their rows, the rows can do without the names.
  for (const member of new Set([...dispatchers, ...members])) {
    if (member.kind !== "table") out.span(member, () => printMember(printing, member));
  }
  const tables = members.filter(({ kind }) => kind === "table");
  if (tables.length > 0) out.span(tables, () => printTables(printing, tables, dispatchers.length === rows.length));
}

function printClass(printing: Printing, type: Statement, members: readonly Member[]): void {
  const { out, mentionsOf, bundle, layout, shortName } = printing;
  const { superClass } = classOf(type)!;
  // What no bundler can drop compresses better without a wrapper.
  const isPlain = layout.certain.has(type);
  // Until the definition ends, only the class's own name for itself is there.
  const namesItself = members.some(
    (member) =>
      member.kind === "field" &&
      mentionsOf(member).variables.some(({ name }) => bundle.declarations.get(name) === type),
  );
  const isSlow = members.some(({ kind, isStatic, key }) => kind === "method" && isStatic && !key);
  const needsName = !isPlain || isSlow || namesItself || runsCodeOnDefinition(type);
  printPure(printing, isPlain, () => {
    if (isSlow) out.add(`${PURE} ${FAST}(`);
    out.addFor(startOf(type.value!), needsName ? `class ${type.name} ` : "class ");
    if (superClass) {
      out.add("extends ");
      copy(printing, superClass);
      out.add(" ");
    }
    out.add("{");
    printMembers(printing, members);
    for (const [{ owner, key }, message] of layout.refusals) {
      if (owner !== type) continue;
      out.add(`\n  ${shortName(key!.name)}() {\n    throw new Error(${JSON.stringify(message)});\n  }`);
    }
    out.add(isSlow ? "\n})" : "\n}");
  });
}

function printStatement(printing: Printing, statement: Statement, members: readonly Member[]): void {
  const { out, assigned } = printing;
  const { node, name, value } = statement;
  if (!name || !value) {
    copy(printing, node);
    return out.add("\n");
  }
  out.add(`${assigned.has(statement) ? "let" : "const"} ${name} = `);
  if (value.type === "FunctionDeclaration") {
    out.addFor(startOf(node), `${value.async ? "async " : ""}function${value.generator ? "*" : ""}`, name);
    out.copy(endOf(value.id), endOf(node));
  } else if (value.type === "ClassExpression") {
    printClass(printing, statement, members);
  } else {
    printPure(printing, /^(Literal|Identifier|(Arrow)?FunctionExpression)$/.test(value.type), () =>
      copy(printing, value),
    );
  }
  out.add(";\n");
}

function printHoisted(printing: Printing, { name, node }: Hoisted): void {
  const { out } = printing;
  out.add(`const ${name} = `);
  out.addFor(startOf(node), "(", name.replace("$", "."));
  out.copy(startOf(node) + 1, startOf(node.body));
  out.add("=> ");
  copy(printing, node.body as ES.BlockStatement);
  out.add(";\n");
}

function printPart(printing: Printing, part: Part): void {
  const { out, bundle, mentionsOf, layout } = printing;
  const { owner, members } = part;
  const needsSuper = members.some((member) => mentionsOf(member).usesSuper);
  out.add(`const part$${layout.parts.indexOf(part)} = `);
  printPure(printing, false, () => {
    out.add(`[${owner.name}, class ${needsSuper ? `extends ${lineage(bundle, owner)[1].name} ` : ""}{`);
    printMembers(printing, members);
    out.add("\n}]");
  });
  out.add(";\n");
}

function printExports({ out, bundle, layout }: Printing): void {
  const exports = [...bundle.exports].filter(([name]) => !HELPERS.includes(name));
  for (const [name, declaration] of exports) {
    const parts = layout.parts.flatMap((part, index) => (part.exports.includes(name) ? `part$${index}` : []));
    const completed = `${PURE} ${ATTACH}(${declaration.name}, ${parts.join(", ")})`;
    out.add(`const export$${name} = ${parts.length > 0 ? completed : declaration.name};\n`);
  }
  out.add(`export {\n${exports.map(([name]) => `  export$${name} as ${name},\n`).join("")}};\n`);
}

export function printLibrary(printing: Printing, statements: readonly Statement[]): void {
  const { bundle, layout, out } = printing;
  const apart = new Set(layout.parts.flatMap(({ members }) => members));
  for (const statement of statements) {
    const members = statement.members.filter((member) => layout.live.has(member) && !apart.has(member));
    for (const piece of piecesOf(bundle, statement).filter((each) => layout.live.has(each))) {
      if (piece.kind === "hoisted") out.span(piece, () => printHoisted(printing, piece));
      if (piece.kind === "statement") out.span(piece, () => printStatement(printing, piece, members));
    }
    for (const part of layout.parts) {
      if (part.owner === statement) out.span(part, () => printPart(printing, part));
    }
  }
  out.span(bundle.exports, () => printExports(printing));
}
