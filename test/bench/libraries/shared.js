export const NEW_YORK = "America/New_York";
export const PARIS = "Europe/Paris";
export const TOKYO = "Asia/Tokyo";

export const dateNumber = (year, month, day) => year * 10_000 + month * 100 + day;

/** The 32 rows from `index` on, to be sorted. */
export const batch = (rows, index) => Array.from({ length: 32 }, (_, i) => rows[(index + i) % rows.length]);

export const nextRow = (rows, index) => rows[(index + 1) % rows.length];

/** 1 if `make` throws. */
export function refuses(make, row) {
  try {
    make(row);
    return 0;
  } catch {
    return 1;
  }
}
