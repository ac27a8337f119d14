// The ```ts blocks of a Markdown page. They share their imports, and each has a scope of its own.
import { readFileSync } from "node:fs";
import { ts } from "ts-morph";

export const PAGES = ["README.md", "docs/guide.md", "docs/coming-from-java.md"];

const IMPORT = /^import\s[^;]*;$/gm;

export function readExamples(page: string) {
  const text = readFileSync(new URL(`../../${page}`, import.meta.url), "utf8").replaceAll("\r\n", "\n");
  const found = [...text.matchAll(/^```ts\n([^]*?)^```/gm)];
  const names = new Map<string, Set<string>>();
  for (const statement of found.flatMap(([, code]) => code.match(IMPORT) ?? [])) {
    const [, list, module] = /\{([^}]*)\}\s*from "(.*)"/.exec(statement)!;
    const known = [...names.values()].flatMap((set) => [...set]);
    const added = list
      .split(",")
      .map((name) => name.trim())
      .filter((name) => name && !known.includes(name));
    names.set(module, new Set([...(names.get(module) ?? []), ...added]));
  }
  return {
    imports: [...names].map(([module, set]) => ({ module, names: [...set] })),
    blocks: found.map((match) => ({
      line: text.slice(0, match.index).split("\n").length,
      code: match[1].replace(IMPORT, ""),
    })),
  };
}

/** Turns each `expression; // result` into `check(() => expression, "result")`. */
export function withChecks(code: string): string {
  const file = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const statements = file.statements.map((statement) => {
    const stated = /^ *\/\/ (.*)/.exec(code.slice(statement.end))?.[1];
    if (stated === undefined) return statement.getText();
    if (!ts.isExpressionStatement(statement))
      throw new Error(`Only an expression has a result: ${statement.getText()}`);
    return `check(() => (${statement.expression.getText()}), ${JSON.stringify(stated)});`;
  });
  return statements.join("\n");
}
