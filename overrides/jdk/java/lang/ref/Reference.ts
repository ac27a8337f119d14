import { JavaObject } from "../Object.ts";

/** Holds its referent until it is cleared, as Java may while memory lasts. */
export abstract class Reference<T> extends JavaObject {
  static override readonly $name: string = "java.lang.ref.Reference";

  private referent: T;

  constructor(referent: T) {
    super();
    this.referent = referent;
  }

  get(): T {
    return this.referent;
  }

  clear(): void {
    this.referent = null!;
  }
}

export class SoftReference<T> extends Reference<T> {
  static override readonly $name: string = "java.lang.ref.SoftReference";
}

export class WeakReference<T> extends Reference<T> {
  static override readonly $name: string = "java.lang.ref.WeakReference";
}
