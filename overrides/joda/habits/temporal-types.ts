/** A value of one of Temporal's types, from the host or from any polyfill. */
export interface TemporalValue<Name extends string> {
  readonly [Symbol.toStringTag]: `Temporal.${Name}`;
}

/** A `Temporal` namespace whose class `Name` makes a `T`. */
export type TemporalNamespace<Name extends string, T> = { readonly [Key in Name]: new (...args: never[]) => T };

/** An instance of the global `Temporal`'s class `Name`, as far as the project's types know that global. */
export type GlobalTemporal<Name extends string> = typeof globalThis extends {
  Temporal: TemporalNamespace<Name, infer T>;
}
  ? T
  : TemporalValue<Name>;
