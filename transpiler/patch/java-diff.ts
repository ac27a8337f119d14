import { structuredPatch } from "diff";

/** A side is absent where the member does not exist. */
export function diffOf(before: string = "", after: string = ""): string {
  const { hunks } = structuredPatch("", "", before && `${before}\n`, after && `${after}\n`, "", "", { context: 3 });
  return hunks.map(({ lines }) => lines.join("\n")).join("\n@@\n");
}
