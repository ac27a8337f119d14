import { type Class, JavaObject, primitiveClass } from "./Object.ts";

export abstract class Void extends JavaObject {
  static override readonly $name: string = "java.lang.Void";

  static get TYPE(): Class<Void> {
    return primitiveClass("void");
  }
}
