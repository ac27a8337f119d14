/**
 * A row of fields for root, for English, and for each group of countries whose English differs. A variant holds only
 * what differs from the earlier one that it is based on: its fields are joined by `|`, and an empty one is inherited.
 */
export type VariantTable = readonly (readonly [countries: string, base: number, fields: string])[];

export const ROOT_VARIANT = 0;
export const ENGLISH_VARIANT = 1;

export function englishVariant(table: VariantTable, country: string): number {
  const variant = table.findIndex(([countries]) => countries.split(" ").includes(country));
  return Math.max(variant, ENGLISH_VARIANT);
}

export function variantFields(table: VariantTable, variant: number): string[] {
  const [, base, packed] = table[variant];
  const fields = packed.split("|");
  return base === variant ? fields : variantFields(table, base).map((inherited, i) => fields[i] || inherited);
}
