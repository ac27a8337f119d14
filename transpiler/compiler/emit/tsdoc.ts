/** Javadoc to TSDoc: HTML becomes Markdown, and Javadoc's tags become their TSDoc equivalents. */

const ENTITIES: Readonly<Record<string, string>> = {
  lt: "<",
  gt: ">",
  le: "≤",
  ge: "≥",
  amp: "&",
  quot: '"',
  apos: "'",
  circ: "^",
  nbsp: " ",
};

const INLINE_TAG = /\{@(code|literal|link|linkplain|value)\s+((?:[^{}]|\{[^{}]*\})*)\}/g;
const BLOCK_ELEMENT = /\s*<(\/?)(p|br|ul|ol|li|dl|dt|dd|table|tr|blockquote|h[1-6])(?:\s[^>]*|\/)?>\s*/gi;

/** Takes and gives a whole comment, delimiters included. The result is not indented. */
export function toTsDoc(javadoc: string): string {
  const lines = toMarkdown(javadoc).replaceAll("*/", "*\\/").split("\n");
  if (lines.length === 1) return `/** ${lines[0]} */`;
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"].join("\n");
}

/** The text of the TSDoc comment, without delimiters or leading stars. */
export function toMarkdown(javadoc: string): string {
  // Code is set aside while the prose is rewritten, behind a character that no source uses.
  const kept: string[] = [];
  const keep = (text: string): string => `\uFFFF${kept.push(text) - 1}\uFFFF`;
  const prose = withoutDelimiters(javadoc)
    .replace(/<pre>([^]*?)<\/pre>/gi, (_, code: string) => `<p>${keep(codeBlock(code))}<p>`)
    .replace(INLINE_TAG, (_, tag: string, text: string) => keep(inlineTag(tag, oneLine(text))))
    .replace(/<(code|tt)>([^]*?)<\/\1>/gi, (_, _tag, code: string) =>
      code.includes("\uFFFF") ? code : keep(codeSpan(decode(oneLine(code)))),
    )
    .replace(/^[ \t]+|[ \t]+$/gm, "");
  const [description, ...tags] = prose.split(/^(?=@\w)/m);
  const parts = description.startsWith("@") ? ["", description, ...tags] : [description, ...tags];
  return `${fromHtml(parts[0])}\n\n${parts.slice(1).map(blockTag).filter(Boolean).join("\n")}`
    .trim()
    .replace(/\uFFFF(\d+)\uFFFF/g, (_, index: string) => kept[Number(index)]);
}

function withoutDelimiters(javadoc: string): string {
  return javadoc
    .replace(/^\s*\/\*+|\*+\/\s*$/g, "")
    .replace(/\r\n?/g, "\n")
    .replace(/^[ \t]*\*+ ?/gm, "");
}

function oneLine(text: string): string {
  return text.replace(/\s*\n\s*/g, " ").trim();
}

function decode(html: string): string {
  return html.replace(/&(?:#(\d{1,5})|(\w+));/g, (whole, code: string | undefined, name: string) => {
    if (code) return String.fromCodePoint(Number(code));
    return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : whole;
  });
}

function codeBlock(html: string): string {
  const wrapped = /^\s*\{@code\s([^]*)\}\s*$/.exec(html);
  const code = wrapped ? wrapped[1] : decode(html.replace(/<\/?(?:code|b|i)>/gi, ""));
  return `\`\`\`\n${code.replace(/^\s*\n/, "").trimEnd()}\n\`\`\``;
}

function codeSpan(code: string): string {
  return code.includes("`") ? `\`\` ${code} \`\`` : `\`${code}\``;
}

function inlineTag(tag: string, text: string): string {
  if (tag === "code") return codeSpan(text);
  return tag === "literal" ? text : link(text);
}

/** `a.b.Type#member(int) label` becomes `{@link Type.member | label}`: TSDoc has no packages or signatures. */
function link(reference: string): string {
  const match = /^([\w.$]*)(?:#([\w$]+)\s*(\([^)]*\))?)?\s*([^]*)$/.exec(reference)!;
  const [, qualifiedType, member, signature, label] = match;
  const target = [qualifiedType.replace(/^(?:[a-z]\w*\.)+/, ""), member].filter(Boolean).join(".");
  if (!target) return reference;
  const text = label || (signature && signature !== "()" ? target + signature : "");
  return text ? `{@link ${target} | ${text}}` : `{@link ${target}}`;
}

function blockTag(source: string): string {
  const [, tag, rest] = /^@(\w+)\s*([^]*)$/.exec(source.trim())!;
  const [, subject, detail] = /^(\S*)\s*([^]*)$/.exec(rest)!;
  switch (tag) {
    case "param":
      if (subject.startsWith("<")) return tagLine("typeParam", subject.slice(1, -1), detail && "-", fromHtml(detail));
      return tagLine("param", subject, detail && "-", fromHtml(detail));
    case "return":
      return tagLine("returns", fromHtml(rest));
    case "throws":
    case "exception":
      // A link straight after the tag would be read as a JSDoc type.
      return tagLine("throws", subject.replace(/^(?:[a-z]\w*\.)+/, ""), fromHtml(detail));
    case "see":
      return tagLine("see", /^[\w#]/.test(rest) ? link(oneLine(rest)) : fromHtml(rest));
    case "serial":
    case "serialData":
    case "serialField":
      return "";
    default:
      return tagLine(tag, fromHtml(rest));
  }
}

function tagLine(tag: string, ...words: string[]): string {
  return [`@${tag}`, ...words.filter(Boolean)].join(" ");
}

function fromHtml(html: string): string {
  if (!/[<&]/.test(html)) return html.trim();
  const markers: string[] = [];
  const markdown = html
    .replace(/<a\s+href="([^"]*)"[^>]*>([^]*?)<\/a>/gi, (_, url: string, text: string) => `[${oneLine(text)}](${url})`)
    .replace(/<\/?(?:b|strong)>/gi, "**")
    .replace(/<\/?(?:i|em)>/gi, "_")
    .replace(/<\/?t[dh](?:\s[^>]*)?>/gi, " ")
    .replace(/<\/li>/gi, "")
    .replace(BLOCK_ELEMENT, (_, closing: string, name: string) => blockElement(name.toLowerCase(), !!closing, markers))
    .replace(/\n{3,}/g, "\n\n")
    // What still looks like an element is text, which Markdown would hide.
    .replace(/(?:<|&lt;)(?=[a-zA-Z/])/g, "\\<");
  return decode(markdown).trim();
}

/** `markers` holds the item marker of each open list. */
function blockElement(name: string, isClosing: boolean, markers: string[]): string {
  if (name === "ul" || name === "ol") {
    if (isClosing) markers.pop();
    else markers.push(name === "ul" ? "- " : "1. ");
    if (isClosing) return markers.length === 0 ? "\n\n" : "";
    return markers.length === 1 ? "\n" : "";
  }
  if (name === "li") return `\n${" ".repeat(markers.slice(0, -1).join("").length)}${markers.at(-1) ?? "- "}`;
  if (name === "br" && markers.length > 0) return "\n";
  return !isClosing && name.startsWith("h") ? "\n\n### " : "\n\n";
}
