/** Leads from the rewritten bundle, through esbuild's, to the TypeScript. */
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type MagicString from "magic-string";

export interface SourceMap {
  readonly version: 3;
  readonly sources: readonly string[];
  readonly sourcesContent: readonly string[];
  readonly names: readonly string[];
  readonly mappings: string;
}

export function composeMaps(text: MagicString, inner: SourceMap): SourceMap {
  const lines = decode(inner.mappings);
  let lineStart = 0;
  for (const segments of lines) {
    for (const [column] of segments) text.addSourcemapLocation(lineStart + column);
    lineStart = text.original.indexOf("\n", lineStart) + 1;
  }
  const { mappings, names } = text.generateDecodedMap();
  const composed = mappings.map((segments) =>
    segments.flatMap(([column, , line, innerColumn, name]): SourceMapSegment[] => {
      const origin = lines[line!]?.findLast(([start]) => start <= innerColumn!);
      if (!origin || origin.length === 1) return [];
      const place = [column, origin[1], origin[2], origin[3]] as const;
      return [name === undefined ? [...place] : [...place, name]];
    }),
  );
  return {
    version: 3,
    sources: inner.sources,
    sourcesContent: inner.sourcesContent,
    names,
    mappings: encode(composed),
  };
}
