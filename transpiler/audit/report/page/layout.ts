/** What all pages share. They lie in one folder, so a link is a file name. */
import type { ClassFacts, Coverage, Facts, FileFacts, Row } from "../facts.ts";
import { type Content, type Html, markup } from "./html.ts";

export const OVERRIDE_LABELS = { replace: "replaced", remove: "removed", fastPath: "fast path", add: "added" };

export function pageOf({ path }: FileFacts): string {
  return `${path.replaceAll("/", ".")}.html`;
}

export function shortName({ name }: ClassFacts): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

export function labelOf(owner: ClassFacts, row: Row): string {
  return row.role === "header" ? shortName(owner) : `${shortName(owner)}.${row.title}`;
}

/** Support has a line in it, since a static and an instance member may share a name. */
export function anchorOf(owner: ClassFacts, row: Row): string {
  const suffix = row.role === "header" || row.signature ? "" : `-${(row.java ?? row.typescript[0])[0]}`;
  return labelOf(owner, row).replace(/[^\w$.,()]/g, "_") + suffix;
}

export function linkTo(file: FileFacts, owner: ClassFacts, row: Row): string {
  return `${pageOf(file)}#${anchorOf(owner, row)}`;
}

export function count(value: number): string {
  return value.toLocaleString("en-US");
}

/** Rounded down, so that 100% means all. */
export function percent({ lines, executed }: Coverage): string {
  return lines === 0 ? "–" : `${(Math.floor((executed * 1000) / lines) / 10).toFixed(1)}%`;
}

export function badge(kind: "override" | "fast" | "untested", text: string): Html {
  return markup`<span class="badge ${kind}">${text}</span>`;
}

export function layout({ library }: Facts, title: string, body: Content): Html {
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="stylesheet" href="style.css">
<script defer src="search-index.js"></script>
<script defer src="search.js"></script>
<header>
  <a href="index.html">joda-time-ts: audit of Joda-Time ${library.version}</a>
  <form role="search">
    <input type="search" aria-label="Search classes and members" placeholder="Search classes and members  ( / )" autocomplete="off">
    <ol id="results" hidden></ol>
  </form>
</header>
${body}
</html>
`;
}
