import hljs from "highlight.js";
import { Html } from "./html.ts";

/** One piece of HTML for each line. A token that spans lines is closed at the end of each, and opened again. */
export function highlightLines(text: string, language: "java" | "typescript"): Html[] {
  const open: string[] = [];
  const { value } = hljs.highlight(text, { language, ignoreIllegals: true });
  return value.split(/\r?\n/).map((line) => {
    const reopened = open.join("");
    for (const [tag] of line.matchAll(/<[^>]+>/g)) {
      if (tag === "</span>") open.pop();
      else open.push(tag);
    }
    return new Html(reopened + line + "</span>".repeat(open.length));
  });
}
