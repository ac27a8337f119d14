import { AccessController } from "../security/AccessController.ts";
import type { Permission } from "../security/Permission.ts";
import { JavaObject } from "./Object.ts";

export class SecurityManager extends JavaObject {
  static override readonly $name: string = "java.lang.SecurityManager";

  checkPermission(permission: Permission): void {
    AccessController.checkPermission$Permission(permission);
  }
}
