/** The twins of reference/Subclasses.java, written as a JavaScript user would write them. */
import type { Exports } from "./port.ts";

type Base = new (...args: unknown[]) => object;

export function subclassesOf(library: Exports): Exports {
  const base = (name: string): Base => library[name] as Base;
  class OwnChronology extends base("BaseChronology") {
    getZone(): unknown {
      return Reflect.get(base("DateTimeZone"), "UTC");
    }
    withUTC(): this {
      return this;
    }
    withZone(): this {
      return this;
    }
    hashCode(): number {
      return 1;
    }
    override toString(): string {
      return "OwnChronology";
    }
  }
  class OwnAssembly extends base("AssembledChronology") {
    declare assembled: unknown;

    constructor(chronology: unknown) {
      super(chronology, null);
    }
    assemble(fields: unknown): void {
      this.assembled = fields;
    }
    fields(): unknown {
      return this.assembled;
    }
    withUTC(): this {
      return this;
    }
    withZone(): this {
      return this;
    }
    hashCode(): number {
      return 2;
    }
    override toString(): string {
      return "OwnAssembly";
    }
  }
  class OwnDateTime extends base("BaseDateTime") {}
  class OwnDuration extends base("AbstractDuration") {
    getMillis(): number {
      return 90_061_001;
    }
  }
  class OwnDurationField extends base("DelegatedDurationField") {}
  class OwnDateTimeField extends base("DecoratedDateTimeField") {}
  class OwnAppendable {
    text: string = "";

    append(part: string): void {
      this.text += part;
    }
    toString(): string {
      return this.text;
    }
  }
  return { OwnChronology, OwnAssembly, OwnDateTime, OwnDuration, OwnDurationField, OwnDateTimeField, OwnAppendable };
}
