// What takes the place of dropped members and exports, so that using one is an error and never another result.
import { type Graph, type Id, lineageOf, lookUp, NEW, own } from "./graph.ts";
import type { Reached } from "./reach.ts";

/** Ships in the application. Each list is of names with spaces between them. */
const HELPERS = `
const left$out = (name) => () => {
  throw new Error("The joda-time-ts plugin left out " + (name.includes("$") ? "a member that this call needs" : name) +
    ". Name what the application reaches by computed names in the plugin's option keep.");
};
const leave$out = (type, ...lists) => {
  lists.forEach((names, index) => {
    for (const name of names.split(" ")) {
      const how = index > 1 ? { get: left$out(name) } : { value: left$out(name), writable: true };
      if (name) Object.defineProperty(index % 2 ? type : type.prototype, name, { ...how, configurable: true });
    }
  });
  withFastStatics(type);
};
const no$export = (name) => new Proxy(function () {}, { get: left$out(name), apply: left$out(name), construct: left$out(name) });
`;

const isInternal = (name: string): boolean => /^_|\$/.test(name);

export function droppedExport(name: string): string {
  return `/* @__PURE__ */ no$export("${name}")`;
}

/** Other members can simply be missing: calling one is a TypeError. */
export function droppedMembers(graph: Graph, { live, made, imported }: Reached): string {
  const { pieces, types, shortNames } = graph;
  const withAncestors = (ids: Iterable<Id>): Set<Id> => new Set([...ids].flatMap((id) => lineageOf(graph, id)));
  const [held, named] = [withAncestors(made), withAncestors(imported)];
  const inTables = new Set([...live].flatMap((id) => pieces[id].bodies ?? []));

  const namesIn = (id: Id, side: "methods" | "statics", areValues: boolean): string[] => {
    const { parent, isJava } = types[id];
    const isVisible = isJava && (side === "methods" ? held : named).has(id);
    return Object.entries(types[id][side]).flatMap(([name, [member]]) => {
      if (name === NEW || name.startsWith("#") || live.has(member) || areValues !== (pieces[member].isValue ?? false))
        return [];
      const [inherited] = lookUp(graph, parent, side, name);
      const hidesAnother = inherited === undefined ? name in Object.prototype : live.has(inherited);
      const isNeeded = isInternal(name)
        ? !areValues && (hidesAnother || (inherited === undefined && inTables.has(name)))
        : hidesAnother ||
          (inherited === undefined && (areValues || side === "methods") && isVisible) ||
          (side === "statics" && isVisible);
      return isNeeded ? (own(shortNames, name) ?? name) : [];
    });
  };

  const calls = [...new Set([...held, ...named])].flatMap((id) => {
    const lists = [false, true].flatMap((areValues) => [
      namesIn(id, "methods", areValues),
      namesIn(id, "statics", areValues),
    ]);
    const texts = lists
      .slice(0, lists.findLastIndex(({ length }) => length > 0) + 1)
      .map((names) => `"${names.join(" ")}"`);
    return texts.length > 0 ? `leave$out(${types[id].variable}, ${texts.join(", ")});\n` : [];
  });
  return HELPERS + calls.join("");
}
