/** Writes the tables that overrides/jdk/java/text/text-table.ts reads. */
import { UserError } from "../../support/errors.ts";
import type { Table } from "./recording.ts";

/** A shorter name is cheaper to write again than to refer to. */
const REPEATED_FROM = 10;

export interface Row {
  readonly keys: string[];
  readonly fields: readonly string[];
}

export function rowsOf(table: Table): Row[] {
  const rows = new Map<string, Row>();
  for (const key of [...table.keys()].sort()) {
    const fields = table.get(key)!;
    const unfit = fields.find((field) => /^[~^]|[|\n]/.test(field));
    if (unfit !== undefined) throw new UserError(`A pack cannot hold the text ${JSON.stringify(unfit)}.`);
    const text = fields.join("|");
    if (!rows.has(text)) rows.set(text, { keys: [], fields });
    rows.get(text)!.keys.push(key);
  }
  return [...rows.values()];
}

/** The row that leaves the least to write, or -1. */
function nearest(fields: readonly string[], earlier: readonly Row[]): number {
  const shared = earlier.map((row) =>
    fields.reduce((sum, field, i) => sum + (field === row.fields[i] ? field.length : 0), 0),
  );
  return shared.indexOf(Math.max(1, ...shared));
}

/** `shared` are rows that the reader puts before these, so that they can serve as bases. */
export function encodeRows(rows: readonly Row[], shared: readonly Row[] = []): string {
  const all = [...shared, ...rows];
  const lines = rows.map(({ keys, fields }, index) => {
    const base = nearest(fields, all.slice(0, shared.length + index));
    const own = fields.map((field, i) => {
      if (field === all[base]?.fields[i]) return "";
      const first = field.length < REPEATED_FROM ? i : fields.indexOf(field);
      return first < i ? `~${first}` : field || "~";
    });
    const text = `|${own.join("|")}`.replace(/\|+$/, "").replace(/\|{8,}/g, (run) => `|^${run.length - 1}|`);
    return `${keys.join(" ")}|${base < 0 ? "" : base}${text}`;
  });
  return lines.join("\n");
}

export function encodeTable(table: Table): string {
  return encodeRows(rowsOf(table));
}
