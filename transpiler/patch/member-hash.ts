import type { FieldSymbol, MethodSymbol } from "../compiler/resolve/symbols.ts";
import { sha256 } from "../support/files.ts";

export type Member = MethodSymbol | FieldSymbol;

// Literals come before comments, so that "//" in a string stays. Operators of two characters keep `a + ++b` and
// `a++ + b` apart, and leave `>>` to be the same as `> >` in type arguments.
const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\/.*|\/\*[^]*?\*\/|[\p{L}\p{N}_$]+|\+\+|--|\S/gu;

/** The index just past the annotation that starts at `start`. */
function endOfAnnotation(tokens: readonly string[], start: number): number {
  let i = start + 2;
  while (tokens[i] === ".") i += 2;
  if (tokens[i] !== "(") return i;
  let depth = 0;
  do {
    depth += Number(tokens[i] === "(") - Number(tokens[i] === ")");
    i++;
  } while (depth > 0 && i < tokens.length);
  return i;
}

/** Depends on the tokens alone: not on layout, comments or annotations. */
export function hashJava(text: string): string {
  const tokens = (text.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token));
  const kept: string[] = [];
  for (let i = 0; i < tokens.length;) {
    if (tokens[i] === "@") i = endOfAnnotation(tokens, i);
    else kept.push(tokens[i++]);
  }
  return sha256(kept.join(" ")).slice(0, 12);
}

/** Empty for a member that the compiler made. */
export function javaTextOf({ owner, syntax }: Member): string {
  return syntax ? owner.unit.file.text.slice(syntax.span.start, syntax.span.end) : "";
}
