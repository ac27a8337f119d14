import { JavaObject } from "../../../../../../../overrides/jdk/java/lang/Object.ts";
import type { int } from "../../../../../../../overrides/runtime/types.ts";

export abstract class Modifier extends JavaObject {
  static override readonly $name: string = "java.lang.reflect.Modifier";
  static readonly PUBLIC: int = 1;
  static readonly PRIVATE: int = 2;
  static readonly PROTECTED: int = 4;
  static readonly STATIC: int = 8;
  static readonly FINAL: int = 16;
  static readonly TRANSIENT: int = 128;
  static readonly ABSTRACT: int = 1024;

  static isPublic(modifiers: int): boolean {
    return (modifiers & Modifier.PUBLIC) !== 0;
  }

  static isPrivate(modifiers: int): boolean {
    return (modifiers & Modifier.PRIVATE) !== 0;
  }

  static isProtected(modifiers: int): boolean {
    return (modifiers & Modifier.PROTECTED) !== 0;
  }

  static isStatic(modifiers: int): boolean {
    return (modifiers & Modifier.STATIC) !== 0;
  }

  static isFinal(modifiers: int): boolean {
    return (modifiers & Modifier.FINAL) !== 0;
  }

  static isTransient(modifiers: int): boolean {
    return (modifiers & Modifier.TRANSIENT) !== 0;
  }

  static isAbstract(modifiers: int): boolean {
    return (modifiers & Modifier.ABSTRACT) !== 0;
  }
}
