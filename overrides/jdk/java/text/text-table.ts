// A table holds one kind of one language's text, in all its scripts and countries. A row is a line of
// `keys|base|field|field…`. An empty field is that of the earlier row `base`, and `^N` stands for N such fields.
// `~N` repeats the row's field N, and `~` is the empty text.

/** Marks a name that the JVM lacks. */
export const NO_NAME = "-";
/** The key of the language by itself. */
export const PLAIN_KEY = "-";
/** The key of root's row among the built-in English zone names. */
export const ROOT_KEY = "root";
/** Starts the keys of a locale without a language, where that does not get the text of a language that the JVM lacks. */
export const NO_LANGUAGE = "!";
/** In a key, any part of a locale that has no key of its own. Merely having the part can change how a JVM falls back. */
export const ANY_EXTENSION = "+";
export const ANY_SCRIPT = "?";
export const ANY_COUNTRY = "*";
export const ANY_VARIANT = "?";
export const HOME_MARK = "@";
/** In the pattern of a date with a time, the places of the date's and the time's own patterns. */
export const DATE_MARK = "<";
export const TIME_MARK = ">";

/**
 * The only extensions with keys of their own are calendars, by the initial of `buddhist`, `gregory` or `japanese`.
 * Where `-u-rg-` has given the country, `home` is the one that it replaced, which may be none.
 */
export type KeyParts = readonly [extension: string, script: string, country: string, variant: string, home?: string];

/** The keys to try, from the most specific. The recorder adds a key wherever the later ones would not give the JVM's text. */
export function keysOf([extension, script, country, variant, home]: KeyParts): string[] {
  const choices = [
    extension ? [extension, ANY_EXTENSION] : [],
    script ? [script, ANY_SCRIPT] : [],
    country ? [country, ANY_COUNTRY] : [],
    variant ? [variant, variant.replace(/_.*/, `_${ANY_VARIANT}`), ANY_VARIANT].map((each) => `_${each}`) : [],
    home === undefined ? [] : [HOME_MARK + home, HOME_MARK + ANY_COUNTRY],
  ];
  return choices
    .reduce((keys, parts) => keys.flatMap((key) => [...parts, ""].map((part) => key + part)), [""])
    .map((key) => key || PLAIN_KEY);
}

export function fieldsOfRow(rows: readonly string[], index: number): string[] {
  const [, base, ...own] = rows[index].split("|");
  const fields = base ? fieldsOfRow(rows, Number(base)) : [];
  let next = 0;
  for (const field of own) {
    if (field[0] === "~") fields[next++] = field === "~" ? "" : fields[Number(field.slice(1))];
    else if (field[0] === "^") next += Number(field.slice(1));
    else if (field) fields[next++] = field;
    else next++;
  }
  return fields;
}

/** The fields under the first of the keys that the table has. */
export function lookUp(table: string, keys: readonly string[]): string[] | undefined {
  const rows = table.split("\n");
  const keysByRow = rows.map((row) => row.split("|", 1)[0].split(" "));
  const index = keys.map((key) => keysByRow.findIndex((each) => each.includes(key))).find((found) => found >= 0);
  return index === undefined ? undefined : fieldsOfRow(rows, index);
}
