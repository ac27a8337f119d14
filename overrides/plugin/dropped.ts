// What takes the place of dropped members and exports, so that using one is an error and never another result.
import { type Graph, type Id, lineageOf, lookUp, NEW, own, type Side } from "./graph.ts";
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
export function droppedMembers(graph: Graph, { live, made, imported }: Reached, computesNames: boolean): string {
  const { pieces, types, shortNames } = graph;
  const withAncestors = (ids: Iterable<Id>): Set<Id> => new Set([...ids].flatMap((id) => lineageOf(graph, id)));
  const [held, named] = [withAncestors(made), withAncestors(imported)];
  const inTables = new Set([...live].flatMap((id) => pieces[id].bodies ?? []));

  function needsStandIn(type: Id, side: Side, name: string, isValue: boolean): boolean {
    const [inherited] = lookUp(graph, types[type].parent, side, name);
    const isFirst = inherited === undefined;
    const hidesAnother = isFirst ? name in Object.prototype : live.has(inherited);
    if (isInternal(name)) return !isValue && (hidesAnother || (isFirst && inTables.has(name)));
    if (hidesAnother || side === "statics") return hidesAnother || named.has(type);
    return isFirst && held.has(type) && (named.has(type) || (computesNames && types[type].isJava));
  }

  function namesIn(type: Id, side: Side, isValue: boolean): string {
    const names = Object.entries(types[type][side]).flatMap(([name, [member]]) => {
      const isDropped = name !== NEW && !name.startsWith("#") && !live.has(member);
      return isDropped && isValue === !!pieces[member].isValue && needsStandIn(type, side, name, isValue) ? name : [];
    });
    return names.map((name) => own(shortNames, name) ?? name).join(" ");
  }

  const calls = [...new Set([...held, ...named])].flatMap((type) => {
    const lists = [false, true].flatMap((isValue) => [
      namesIn(type, "methods", isValue),
      namesIn(type, "statics", isValue),
    ]);
    while (lists.at(-1) === "") lists.pop();
    return lists.length > 0 ? `leave$out(${types[type].variable}, "${lists.join('", "')}");\n` : [];
  });
  return HELPERS + calls.join("");
}
