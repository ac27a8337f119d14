// Writes library.js without its dead pieces. What stays keeps its line, so the source map still holds.
import type { Application } from "./application.ts";
import { droppedExport, droppedMembers } from "./dropped.ts";
import type { Graph } from "./graph.ts";
import type { Reached } from "./reach.ts";

/** Takes the place of the library's own exports, each of which attaches all the parts that it might need. */
function ending(graph: Graph, reached: Reached, application: Application): string {
  const parts = graph.parts.flatMap(([id, variable]) => (reached.live.has(id) ? variable : []));
  const exports = Object.entries(graph.exports).map(([name, { variable }]) => {
    const value = application.imports.has(name) ? variable : droppedExport(name);
    return `const export$${name} = ${value};\nexport { export$${name} as ${name} };\n`;
  });
  return `withParts(null, ${parts.join(", ")});\n${droppedMembers(graph, reached, application.computesNames)}${exports.join("")}`;
}

export function cut(module: string, graph: Graph, reached: Reached, application: Application): string {
  const dead = graph.pieces.flatMap(({ span }, id) => (span && !reached.live.has(id) ? [span] : []));
  const [banner, library] = [module.slice(0, graph.offset), module.slice(graph.offset)];
  let text = banner;
  let position = 0;
  for (const [start, end] of dead.sort((a, b) => a[0] - b[0] || b[1] - a[1])) {
    if (start < position) continue;
    text += library.slice(position, start) + library.slice(start, end).replace(/[^\n]+/g, "");
    position = end;
  }
  const [start, end] = graph.exportsSpan;
  return text + library.slice(position, start) + ending(graph, reached, application) + library.slice(end);
}
