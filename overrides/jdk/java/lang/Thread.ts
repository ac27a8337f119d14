import { caught } from "../../../runtime/exceptions.ts";
import type { JavaType } from "../../../runtime/types.ts";
import { JavaObject } from "./Object.ts";
import { Runnable } from "./Runnable.ts";
import { System } from "./System.ts";
import { withFreshThreadLocals } from "./ThreadLocal.ts";
import { IllegalThreadStateException } from "./Throwable.ts";

let current: Thread | undefined;
let unnamedCount = 0;

/** A thread runs to its end within `start`: one of the schedules that Java allows, unless it waits for another. */
export class Thread extends JavaObject implements Runnable {
  static override readonly $name: string = "java.lang.Thread";
  static override readonly $interfaces: readonly JavaType[] = [Runnable];

  #task: Runnable | null = null;
  #name = "";
  #state: "new" | "running" | "ended" = "new";

  init$Runnable(task: Runnable, name: string = `Thread-${unnamedCount++}`): this {
    this.#task = task;
    this.#name = name;
    return this;
  }

  init$String(name?: string): this {
    return this.init$Runnable(null!, name);
  }

  static currentThread(): Thread {
    if (!current) {
      current = new Thread().init$String("main");
      current.#state = "running";
    }
    return current;
  }

  /** No other thread can run meanwhile, so there is nothing to give way to. */
  static yield$(): void {}

  getName(): string {
    return this.#name;
  }

  setName(name: string): void {
    this.#name = name;
  }

  isAlive(): boolean {
    return this.#state === "running";
  }

  run(): void {
    this.#task?.run();
  }

  start(): void {
    if (this.#state !== "new") throw new IllegalThreadStateException();
    const starter = current;
    // oxlint-disable-next-line no-this-alias
    current = this;
    this.#state = "running";
    try {
      withFreshThreadLocals(() => this.run());
    } catch (error) {
      System.err$.print$String(`Exception in thread "${this.#name}" `);
      caught(error).printStackTrace$PrintStream(System.err$);
    } finally {
      this.#state = "ended";
      current = starter;
    }
  }

  /** A started thread has ended already. */
  join(): void {}
}
