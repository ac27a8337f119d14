/** One Java file beside its TypeScript, a row for each member. */
import type { ClassFacts, Facts, FileFacts, Lines, Row } from "../facts.ts";
import { highlightLines } from "./highlight.ts";
import { type Content, type Html, markup } from "./html.ts";
import { anchorOf, badge, layout, OVERRIDE_LABELS, percent, shortName } from "./layout.ts";

export interface Sources {
  readonly java: string;
  readonly typescript: string;
}

function code(lines: readonly Html[], [first, last]: Lines, missed?: ReadonlySet<number>): Html {
  const shown = lines.slice(first - 1, last).map((line, i) => {
    return missed?.has(first + i) ? markup`<div class="missed">${line}</div>` : markup`<div>${line}</div>`;
  });
  return markup`<pre style="counter-reset: line ${first - 1}">${shown}</pre>`;
}

function marksOf({ override, untested }: Row): Content {
  return [
    untested && badge("untested", "untested"),
    override && badge(override.kind === "fastPath" ? "fast" : "override", OVERRIDE_LABELS[override.kind]),
    override && markup`<span class="reason">${override.reason} <code>${override.file}</code></span>`,
  ];
}

export function classPage(facts: Facts, file: FileFacts, sources: Sources): Html {
  const java = highlightLines(sources.java, "java");
  const typescript = highlightLines(sources.typescript, "typescript");
  const missed = new Set(file.missedLines);

  const rowHtml = (owner: ClassFacts, row: Row): Html => {
    const anchor = anchorOf(owner, row);
    const isMerged = row.role === "member" && !row.signature && row.typescript.length === 0;
    const origin = row.override ? "An addition for JavaScript." : row.role === "member" && "Implicit in Java.";
    return markup`<section class="row" id="${anchor}">
<h3><a href="#${anchor}">${row.role === "header" ? owner.name : row.title}</a>${marksOf(row)}</h3>
<div class="java">${row.java ? code(java, row.java) : markup`<p>${origin}</p>`}</div>
<div class="typescript">${row.typescript.map((lines) => code(typescript, lines, missed))}${isMerged && markup`<p>Merged into the code that initialises the class or its instances.</p>`}</div>
</section>\n`;
  };
  const classHtml = (owner: ClassFacts): Html => {
    const isSupport = ({ role, override }: Row): boolean => role === "support" && !override;
    const support = owner.rows.filter(isSupport).map((row) => rowHtml(owner, row));
    return markup`<h2>${shortName(owner)}</h2>
${owner.rows.filter((row) => !isSupport(row)).map((row) => rowHtml(owner, row))}
<details><summary>Added by the compiler: dispatchers, initialisation and type tests (${support.length})</summary>${support}</details>`;
  };

  const members = file.classes.flatMap(({ rows }) => rows).filter(({ role }) => role === "member");
  return layout(
    facts,
    shortName(file.classes[0]),
    markup`<main class="wide">
<h1>${file.classes[0].name}</h1>
<p>${members.length} members, ${members.filter(({ untested }) => untested).length} untested.
The upstream suite executes ${percent(file.coverage)} of their lines; lines that it never executes are <span class="missed">shaded</span>.
<label><input type="checkbox" id="only-marked"> Only overrides and untested members</label></p>
<div class="columns"><code>${file.path}.java</code><code>generated/src/${file.path}.ts</code></div>
${file.classes.map(classHtml)}
</main>`,
  );
}
