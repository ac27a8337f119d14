import { JavaObject } from "../../../../../../overrides/jdk/java/lang/Object.ts";
import type { SecurityManager } from "../../../../../../overrides/jdk/java/lang/SecurityManager.ts";
import { System } from "../../../../../../overrides/jdk/java/lang/System.ts";
import { JavaError } from "../../../../../../overrides/jdk/java/lang/Throwable.ts";
import { stringOf } from "../../../../../../overrides/runtime/text.ts";
import type { int } from "../../../../../../overrides/runtime/types.ts";
import { refuseInPackage } from "../../internals.ts";

/** A view of the system properties. */
export class Properties extends JavaObject {
  static override readonly $name: string = "java.util.Properties";

  remove(key: unknown): unknown {
    return System.clearProperty$(stringOf(key));
  }
}

export abstract class SuiteSystem extends System {
  static override readonly $name: string = "java.lang.System";

  static getProperties(): Properties {
    return new Properties();
  }

  // The package has none of the code that these two switch on.
  static override setSecurityManager$(manager: SecurityManager): void {
    if (manager !== null) refuseInPackage("a security manager");
    System.setSecurityManager$(manager);
  }

  static override setProperty$(key: string, value: string): string {
    refuseInPackage("a system property");
    return System.setProperty$(key, value);
  }

  /** One test must not end the run of the others. */
  static exit(status: int): void {
    throw new JavaError(`System.exit(${status})`);
  }
}
