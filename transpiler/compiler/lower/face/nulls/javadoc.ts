/** A member's Javadoc, inherited where it has none, and what it says about null. */
import { overriddenIn } from "../../../resolve/members.ts";
import type { MethodSymbol } from "../../../resolve/symbols.ts";

/** The method itself, or the nearest one that it overrides and that has a Javadoc of its own. */
export function documented(method: MethodSymbol): MethodSymbol {
  const isWritten = ({ syntax }: MethodSymbol): boolean => !!syntax?.doc && !syntax.doc.includes("{@inheritDoc}");
  if (isWritten(method) || method.kind === "constructor") return method;
  return overriddenIn(method.owner, method).find(isWritten) ?? method;
}

function tagsOf(method: MethodSymbol, tag: string): string[] {
  const text = (method.syntax?.doc ?? "").replace(/\*\/$|^\s*\/?\*+|<\/?code>/gm, "");
  return text
    .split(/^\s*(?=@\w)/m)
    .filter((section) => section.startsWith(`@${tag} `))
    .map((section) =>
      section
        .slice(tag.length + 1)
        .replace(/\s+/g, " ")
        .trim(),
    );
}

const DENIAL = /\b(not|never|non|no)[- ](be |return |returns )?nulls?\b|\bnull (is )?(not|invalid|throws)\b/gi;

/** Undefined where the text does not speak of null. */
function allowsNull(text: string | undefined): boolean | undefined {
  if (text === undefined || !/\bnull\b/i.test(text)) return undefined;
  return /\bnull\b(?! (elements|entries|values))/i.test(text.replace(DENIAL, ""));
}

export function docAllowsNullParameter(method: MethodSymbol, index: number): boolean | undefined {
  const source = documented(method);
  const { name } = source.parameters[index];
  const said = allowsNull(tagsOf(source, "param").find((text) => text.startsWith(`${name} `)));
  const refusal = new RegExp(`\\b${name} is null`, "i");
  return said ?? (tagsOf(source, "throws").some((text) => refusal.test(text)) ? false : undefined);
}

export function docAllowsNullResult(method: MethodSymbol): boolean | undefined {
  const [text] = tagsOf(documented(method), "return");
  // "false if null" and its like speak of an argument.
  return allowsNull(text?.replace(/\b(if|when|for) (\w+ ){0,3}null\b/gi, ""));
}
