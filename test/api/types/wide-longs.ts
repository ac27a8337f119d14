// Compiled on its own, because the switch holds for a whole project.
import { Instant } from "joda-time-ts";
import { expectTypeOf } from "vitest";

declare module "joda-time-ts" {
  interface TypeOptions {
    wideLongs: true;
  }
}

expectTypeOf(Instant.now().getMillis()).toEqualTypeOf<number | bigint>();
expectTypeOf(Instant.now().toDateTime().getYear()).toEqualTypeOf<number>();
