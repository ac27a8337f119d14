export type int = number;
export type short = number;
export type byte = number;
export type float = number;
export type double = number;

/** A UTF-16 code unit. Java's `'a'` is `char("a")`. */
export type char = number;

export function char(text: string): char {
  return text.charCodeAt(0);
}

/** A number, never `-0`, exactly when the value is a safe integer; otherwise a bigint. */
export type long = number | bigint;

/** The value that stands for a Java class or interface. */
export type JavaType = Function & { readonly $name: string; readonly $interfaces?: readonly JavaType[] };

/** Tells a constructor to set defaults only, because a Java constructor's body is called next. */
export const BLANK: unique symbol = /* @__PURE__ */ Symbol("BLANK");
