/** The API reference as Markdown, made from the declarations so that it says what an editor says. */
import { ts } from "ts-morph";

type Declaration = ts.ClassDeclaration | ts.InterfaceDeclaration | ts.TypeAliasDeclaration;

const LABELS: Readonly<Record<string, string>> = {
  param: "",
  returns: "Returns",
  throws: "Throws",
  see: "See",
  since: "Since",
  deprecated: "**Deprecated:**",
};

/** By name, with a nested type as `Outer.Inner`. */
function typesIn(statements: readonly ts.Statement[], prefix: string): [string, Declaration][] {
  return statements.flatMap((node): [string, Declaration][] => {
    if (ts.isModuleDeclaration(node)) return typesIn((node.body as ts.ModuleBlock).statements, `${node.name.text}.`);
    const isType = ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
    return isType ? [[prefix + node.name!.text, node]] : [];
  });
}

function commentOf(node: ts.Node): string {
  const trivia = node.getFullText().slice(0, node.getLeadingTriviaWidth());
  return (/\/\*\*([^]*)\*\//.exec(trivia)?.[1] ?? "").replace(/^[ \t]*\* ?/gm, "").trim();
}

function fenced(code: string): string {
  return `\`\`\`ts\n${code.replace(/^export (declare )?/, "")}\n\`\`\``;
}

class Writer {
  constructor(
    private readonly known: ReadonlySet<string>,
    private readonly page: string,
  ) {}

  /** A name that has no page, such as one of the JDK's, stays text. */
  link(target: string, label: string = target): string {
    const outer = this.page.split(".")[0];
    const type = [`${outer}.${target}`, target].find((name) => this.known.has(name));
    if (type) return `[${label}](${type}.md)`;
    const [, owner, member] = /^(?:(.*)\.)?(.*)$/.exec(target)!;
    if (owner ? !this.known.has(owner) : /^[A-Z][a-z]/.test(member)) return `\`${label}\``;
    return `[${label}](${owner ?? this.page}.md#${member.toLowerCase()})`;
  }

  doc(node: ts.Node): string {
    const text = commentOf(node).replace(/\{@link (\S+?)(?: \| ([^}]*))?\}/g, (_, target: string, label?: string) =>
      this.link(target, label),
    );
    const [description, ...tags] = `\n${text}`.split(/\n@(?=\w)/);
    const items = tags.map((tag) => {
      const [, name, rest] = /^(\w+)\s*([^]*)$/.exec(tag)!;
      const detail = rest.replace(/\s*\n\s*/g, " ");
      return name === "param"
        ? `- ${detail.replace(/^(\w+)( -)?/, "`$1`:")}`
        : `- ${LABELS[name] ?? name[0].toUpperCase() + name.slice(1)} ${detail}`;
    });
    return [description.trim(), items.join("\n")].filter(Boolean).join("\n\n");
  }

  type(node: Declaration): string {
    if (ts.isTypeAliasDeclaration(node)) return [`# ${this.page}`, fenced(node.getText()), this.doc(node)].join("\n\n");
    const parents = (node.heritageClauses ?? []).flatMap(({ types }) =>
      types.map(({ expression }) => this.link(expression.getText())),
    );
    const groups = new Map<string, string[]>();
    for (const member of node.members) {
      const name = member.name?.getText() ?? "constructor";
      groups.set(name, [...(groups.get(name) ?? []), fenced(member.getText()), this.doc(member)]);
    }
    const names = [...groups.keys()].sort();
    return [
      `# ${this.page}`,
      fenced(node.getText().split(" {")[0]),
      parents.length > 0 && `It also has the members of ${parents.join(", ")}.`,
      this.doc(node),
      names.map((name) => `[${name}](#${name.toLowerCase()})`).join(", "),
      ...names.flatMap((name) => [`## ${name}`, ...groups.get(name)!]),
    ]
      .filter(Boolean)
      .join("\n\n");
  }
}

/** By file name. */
export function referencePages(declarations: string): Map<string, string> {
  const file = ts.createSourceFile("api.d.cts", declarations, ts.ScriptTarget.Latest, true);
  const types = typesIn(file.statements, "").sort(([a], [b]) => (a < b ? -1 : 1));
  const known = new Set(types.map(([name]) => name));
  const rows = types.map(([name, node]) => {
    const [summary] = new Writer(known, name).doc(node).split(/(?<=\.)\s|\n\n/);
    return `| [${name}](${name}.md) | ${summary.replaceAll("\n", " ").replaceAll("|", "\\|")} |`;
  });
  return new Map([
    ["index.md", ["# API reference", "", "| Type | Summary |", "|---|---|", ...rows, ""].join("\n")],
    ...types.map(([name, node]): [string, string] => [`${name}.md`, `${new Writer(known, name).type(node)}\n`]),
  ]);
}
