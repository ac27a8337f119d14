import { JavaInterface } from "../../../runtime/interface.ts";
import { lambda } from "../../../runtime/lambda.ts";
import type { InputStream } from "../io/InputStream.ts";

type ResourceFinder = (name: string) => InputStream | null;

const finders: ResourceFinder[] = [];
let systemLoader: ClassLoader | undefined;

/** Adds to the class path, which starts empty. */
export function addResourceFinder(finder: ResourceFinder): void {
  finders.push(finder);
}

// An interface here, though a class in Java: Object.ts imports it, so it cannot extend JavaObject.
export interface ClassLoader {
  getResourceAsStream(name: string): InputStream | null;
}

export abstract class ClassLoader extends JavaInterface {
  static override readonly $name: string = "java.lang.ClassLoader";

  static getSystemClassLoader(): ClassLoader {
    return (systemLoader ??= lambda<ClassLoader>(
      ClassLoader,
      ["getResourceAsStream"],
      ClassLoader.getSystemResourceAsStream,
    ));
  }

  static getSystemResourceAsStream(name: string): InputStream | null {
    for (const find of finders) {
      const found = find(name);
      if (found) return found;
    }
    return null;
  }
}
