import { stringHash } from "../../../../runtime/natives.ts";
import type { int } from "../../../../runtime/types.ts";
import { JavaObject } from "../../lang/Object.ts";

const charsets: Map<string, Charset> = /* @__PURE__ */ new Map();

function named(name: string): Charset {
  return charsets.get(name) ?? charsets.set(name, new Charset(name)).get(name)!;
}

/** Only one of the three in `StandardCharsets`. */
export class Charset extends JavaObject {
  static override readonly $name: string = "java.nio.charset.Charset";

  private readonly canonicalName: string;

  /** @internal */
  constructor(name: string) {
    super();
    this.canonicalName = name;
  }

  name(): string {
    return this.canonicalName;
  }

  override hashCode(): int {
    return stringHash(this.canonicalName);
  }

  override toString(): string {
    return this.canonicalName;
  }
}

export abstract class StandardCharsets extends JavaObject {
  static override readonly $name: string = "java.nio.charset.StandardCharsets";

  static get UTF_8(): Charset {
    return named("UTF-8");
  }

  static get ISO_8859_1(): Charset {
    return named("ISO-8859-1");
  }

  static get US_ASCII(): Charset {
    return named("US-ASCII");
  }
}
