/** Declares the exports of a module that only translated code imports. The Java compiler has checked its uses. */
export function uncheckedDeclarations(module: string): string {
  const names = module.matchAll(/^export const ([\w$]+)|^export \{([^}]*)\}/gm);
  const declared = [...names].flatMap(([, name, list]) => name ?? list.match(/[\w$]+(?=,)/g)!);
  const lines = declared.map((name) => `export declare const ${name}: any;\n`);
  return `// For translated Java alone. These names are not part of the API.\n${lines.join("")}`;
}
