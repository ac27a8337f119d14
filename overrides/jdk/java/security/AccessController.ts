import { JavaInterface } from "../../../runtime/interface.ts";
import { JavaObject } from "../lang/Object.ts";
import { SecurityException } from "../lang/Throwable.ts";
import type { Permission } from "./Permission.ts";
import { Policy, ProtectionDomain } from "./Policy.ts";

export interface PrivilegedAction<T> {
  run(): T;
}

// oxlint-disable-next-line no-unused-vars
export abstract class PrivilegedAction<T> extends JavaInterface {
  static override readonly $name: string = "java.security.PrivilegedAction";
}

export class AccessControlException extends SecurityException {
  static override readonly $name: string = "java.security.AccessControlException";
}

/** All code is in one protection domain, so privilege changes nothing. */
export abstract class AccessController extends JavaObject {
  static override readonly $name: string = "java.security.AccessController";

  static doPrivileged<T>(action: PrivilegedAction<T>): T {
    return action.run();
  }

  static checkPermission$Permission(permission: Permission): void {
    if (!Policy.getPolicy().implies(new ProtectionDomain(), permission)) {
      throw new AccessControlException(`access denied ${permission.toString()}`);
    }
  }
}
