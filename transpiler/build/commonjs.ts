/**
 * Gives each shipped module a CommonJS twin, for loaders such as Jest that cannot `require` an ES module. Node and the
 * bundlers never load a twin: the `module-sync` and `module` conditions lead them to the one ES copy of each class.
 */
import type { BuildContext } from "./step.ts";

const IMPORT = /^import (?:\* as (\S+) from |\{([^}]*)\} from )?"(.*)";/gm;
const EXPORT_LIST = /^export (?:\*|\{([^}]*)\})(?: from "(.*)")?;/gm;
const EXPORTED_DECLARATION = /^export (?=(?:const|class|function) ([\w$]+))/gm;
const SPECIFIER = /([\w$]+)(?: as ([\w$]+))?/g;

const required = (path: string): string => `require("${path.replace(/\.js$/, ".cjs")}")`;

function exportsOf(list: string | undefined, path: string | undefined): string {
  if (list === undefined) return required(path!);
  const entries = list.replace(SPECIFIER, (_, local, name = local) => `${name}: ${path ? "from." : ""}${local}`);
  return path ? `((from) => ({${entries}}))(${required(path)})` : `{${entries}}`;
}

/** Every line stays where it is, so the twins share one source map. */
export function toCommonJs(code: string): string {
  const declared = Array.from(code.matchAll(EXPORTED_DECLARATION), ([, name]) => name);
  const converted = code
    .replace(IMPORT, (_, namespace, list, path) => {
      const pattern = namespace ?? (list && `{${list.replaceAll(" as ", ": ")}}`);
      return `${pattern ? `const ${pattern} = ` : ""}${required(path)};`;
    })
    .replace(EXPORT_LIST, (_, list, path) => `Object.assign(exports, ${exportsOf(list, path)});`)
    .replace(EXPORTED_DECLARATION, "");
  const [left] = /^(import|export)\b.*/m.exec(converted) ?? [];
  if (left) throw new Error(`No CommonJS form is known for: ${left.slice(0, 80)}`);
  return `"use strict"; ${converted}${declared.length > 0 ? `Object.assign(exports, { ${declared.join(", ")} });\n` : ""}`;
}

export async function writeModule({ write }: Pick<BuildContext, "write">, path: string, code: string): Promise<void> {
  await write(path, code);
  await write(path.replace(/\.js$/, ".cjs"), toCommonJs(code));
}
