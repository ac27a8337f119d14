import { stringHash } from "../../../runtime/natives.ts";
import type { int, JavaType } from "../../../runtime/types.ts";
import { Serializable } from "../io/Serializable.ts";
import { JavaObject } from "../lang/Object.ts";
import { IllegalArgumentException, NullPointerException } from "../lang/Throwable.ts";

export abstract class Permission extends JavaObject implements Serializable {
  static override readonly $name: string = "java.security.Permission";
  static override readonly $interfaces: readonly JavaType[] = [Serializable];

  private permissionName: string = "";

  init$String(name: string): this {
    this.permissionName = name;
    return this;
  }

  abstract implies(other: Permission): boolean;

  abstract getActions(): string;

  getName(): string {
    return this.permissionName;
  }

  override toString(): string {
    const parts = [this.getClass().getName(), this.getName(), this.getActions()];
    return `("${parts.filter(Boolean).join('" "')}")`;
  }
}

export abstract class BasicPermission extends Permission {
  static override readonly $name: string = "java.security.BasicPermission";

  override init$String(name: string): this {
    if (name === null) throw new NullPointerException("name can't be null");
    if (name === "") throw new IllegalArgumentException("name can't be empty");
    return super.init$String(name);
  }

  implies(other: Permission): boolean {
    if (other?.constructor !== this.constructor) return false;
    const name = this.getName();
    if (!/(^|\.)\*$/.test(name)) return name === other.getName();
    return other.getName().length >= name.length && other.getName().startsWith(name.slice(0, -1));
  }

  getActions(): string {
    return "";
  }

  override equals(other: unknown): boolean {
    return other instanceof Permission && other.constructor === this.constructor && other.getName() === this.getName();
  }

  override hashCode(): int {
    return stringHash(this.getName());
  }
}

export class AllPermission extends Permission {
  static override readonly $name: string = "java.security.AllPermission";

  init$(): this {
    return this.init$String("<all permissions>");
  }

  implies(_other: Permission): boolean {
    return true;
  }

  getActions(): string {
    return "<all actions>";
  }
}

export abstract class PermissionCollection extends JavaObject {
  static override readonly $name: string = "java.security.PermissionCollection";

  abstract add(permission: Permission): void;

  abstract implies(permission: Permission): boolean;
}

export class JavaPermissions extends PermissionCollection {
  static override readonly $name: string = "java.security.Permissions";

  private readonly granted: Permission[] = [];

  add(permission: Permission): void {
    this.granted.push(permission);
  }

  implies(permission: Permission): boolean {
    return this.granted.some((each) => each.implies(permission));
  }
}
