import { JavaObject } from "../lang/Object.ts";
import { JavaPermissions, type Permission, type PermissionCollection } from "./Permission.ts";

export class CodeSource extends JavaObject {
  static override readonly $name: string = "java.security.CodeSource";
}

export class ProtectionDomain extends JavaObject {
  static override readonly $name: string = "java.security.ProtectionDomain";

  getCodeSource(): CodeSource {
    return new CodeSource();
  }
}

let installed: Policy | null = null;

/** Grants nothing, unless a subclass does. */
export class Policy extends JavaObject {
  static override readonly $name: string = "java.security.Policy";

  static getPolicy(): Policy {
    return (installed ??= new Policy());
  }

  static setPolicy(policy: Policy): void {
    installed = policy;
  }

  getPermissions(_source: CodeSource): PermissionCollection {
    return new JavaPermissions();
  }

  implies(domain: ProtectionDomain, permission: Permission): boolean {
    return this.getPermissions(domain.getCodeSource()).implies(permission);
  }

  refresh(): void {}
}
