// The option `zones`. Every id stays, so that a zone which was left out can be told from one that does not exist.
import { digitText, NumberReader, type PackedZones, unpackIds } from "../joda/zones/packed-format.ts";
import { matching } from "./options.ts";

const ALWAYS = ["UTC", "Etc/UTC", "Etc/GMT"];

/** From the text of zones.js to that of one with the data of fewer zones. */
export function withZones(module: string, patterns: readonly string[]): string {
  const [start, end] = [module.indexOf("= {") + 2, module.lastIndexOf("}") + 1];
  const packed: PackedZones = JSON.parse(module.slice(start, end));
  const ids = unpackIds(packed.ids);
  const files = packed.files.split(" ").map((text) => {
    const reader = new NumberReader(text);
    const reference = reader.natural();
    return { text, link: reference % 2 ? (reference - 1) / 2 : undefined, twin: reference / 2 - 1, data: reader.rest };
  });

  const kept = new Set([...ALWAYS, ...matching("zones", patterns, ids, "zone")].map((id) => ids.indexOf(id)));
  for (const index of kept) kept.add(files[index]?.link ?? index);
  const dataOf = (index: number): string =>
    files[index].data || (files[files[index].twin] ? dataOf(files[index].twin) : "");
  const texts = files.map(({ text, link, twin, data }, index) => {
    if (link !== undefined) return text.slice(0, text.length - data.length);
    if (!kept.has(index)) return "";
    return twin < 0 || kept.has(twin) ? text : digitText(0) + dataOf(index);
  });
  return module.slice(0, start) + JSON.stringify({ ...packed, files: texts.join(" ") }) + module.slice(end);
}
