import { JavaInterface } from "../../../runtime/interface.ts";
import { lambda } from "../../../runtime/lambda.ts";

// An interface here, though a class in Java: Throwable.ts imports it, so it cannot extend JavaObject.
export interface StackTraceElement {
  getClassName(): string;
  getMethodName(): string;
}

export abstract class StackTraceElement extends JavaInterface {
  static override readonly $name: string = "java.lang.StackTraceElement";
}

/** Reads one line of an engine's trace. A generated module's path gives its class; a bundle has only simple names. */
export function parseFrame(frame: string): StackTraceElement {
  const [, owner = "", method = ""] = /at (?:new )?(?:(\S+)\.)?(\S+) .*\(/.exec(frame) ?? [];
  const path = /generated\/[^/]+\/(.+)\.ts/.exec(frame.replaceAll("\\", "/"))?.[1];
  return Object.assign(
    lambda<StackTraceElement>(StackTraceElement, ["toString"], () => frame.replace(/^\s*at /, "")),
    {
      getClassName: (): string => path?.replaceAll("/", ".") ?? owner,
      getMethodName: (): string => method.replace(/^_|\$.*/g, ""),
    },
  );
}
