import { createContext, Script } from "node:vm";
import {
  type Chain,
  exportedName,
  isArray,
  isRead,
  isRef,
  NOW,
  type Operand,
  type Outcome,
  type Step,
} from "./chain.ts";
import { describe, describeThrown } from "./describe.ts";
import { subclassesOf } from "./subclasses.ts";

type Callable = (...args: unknown[]) => unknown;
export type Exports = Readonly<Record<string, unknown>>;

/** Calls a public method, as JavaScript code would. */
export function send<T = unknown>(receiver: unknown, name: string, ...args: unknown[]): T {
  return (receiver as Record<string, Callable>)[name](...args) as T;
}

export function outcomeOf(action: () => unknown): { outcome: Outcome; value?: unknown } {
  let value: unknown;
  try {
    value = action();
  } catch (error) {
    return { outcome: describeThrown(error) };
  }
  return { outcome: { value: describe(value) }, value };
}

/** A chain in progress on the package. */
export class Trace {
  readonly steps: Step[] = [];
  readonly outcomes: Outcome[] = [];
  readonly values: unknown[] = [];

  constructor(readonly port: Port) {}

  valueOf(operand: Operand): unknown {
    if (isArray(operand)) return operand.map((item) => this.valueOf(item));
    return isRef(operand) ? this.values[operand.ref] : operand;
  }

  add(step: Step): Outcome {
    this.steps.push(step);
    const { outcome, value } = outcomeOf(() => this.#perform(step));
    this.values.push(value);
    this.outcomes.push(outcome);
    return outcome;
  }

  #perform({ kind, target, name, args }: Step): unknown {
    const receiver = typeof target === "string" ? this.port.type(target) : this.values[target.ref];
    const values = this.valueOf(args) as unknown[];
    if (isRead(kind)) return Reflect.get(receiver as object, name);
    return kind === "new" ? Reflect.construct(receiver as Callable, values) : send(receiver, name, ...values);
  }
}

/** Each guarded run starts a thread, so several chains share one, for this many milliseconds. */
const SLICE = 100;
const guarded = new Script("action()");
const guard = createContext({});

/** The package, reached through its public API alone. */
export class Port {
  readonly #exports: Exports;
  readonly reset: () => void;

  constructor(exports: Exports) {
    this.#exports = { ...exports, ...subclassesOf(exports) };
    const { DateTimeZone, DateTimeUtils, Locale } = exports;
    // The JVM runs in UTC and in American English.
    process.env.TZ = "UTC";
    send(Locale, "setDefault", Reflect.get(Locale as object, "US"));
    const provider = send(DateTimeZone, "getProvider");
    const nameProvider = send(DateTimeZone, "getNameProvider");
    const zoneNames = send(DateTimeUtils, "getDefaultTimeZoneNames");
    this.reset = (): void => {
      if (send(DateTimeZone, "getProvider") !== provider) send(DateTimeZone, "setProvider", provider);
      send(DateTimeZone, "setNameProvider", nameProvider);
      send(DateTimeZone, "setDefault", send(DateTimeZone, "forID", "UTC"));
      send(DateTimeUtils, "setDefaultTimeZoneNames", zoneNames);
      send(DateTimeUtils, "setCurrentMillisFixed", NOW);
    };
  }

  static async load(): Promise<Port> {
    return new Port(await import("joda-time-ts"));
  }

  /** Undefined for a class that the package does not export. */
  type(binaryName: string): unknown {
    if (binaryName === "java.util.Date") return Date;
    const path = exportedName(binaryName).split(".");
    return path.reduce<unknown>((outer, name) => outer && Reflect.get(outer as object, name), this.#exports);
  }

  /**
   * Lets `build` add steps to one trace after another, until there are `count` or the slice of time is over. One that
   * takes more than `limit` milliseconds is stopped, even in the midst of a call.
   */
  traces(build: (trace: Trace) => void, limit: number, count: number): Trace[] {
    const traces: Trace[] = [];
    guard.action = (): void => {
      const end = performance.now() + SLICE;
      do {
        traces.push(new Trace(this));
        this.reset();
        build(traces.at(-1)!);
      } while (traces.length < count && performance.now() < end);
    };
    try {
      guarded.runInContext(guard, { timeout: SLICE + limit });
    } catch (error) {
      if ((error as { code?: string }).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
      const last = traces.at(-1);
      if (last && last.outcomes.length < last.steps.length) last.outcomes.push({ stopped: "slow" });
    }
    return traces;
  }

  trace(build: (trace: Trace) => void, limit: number): Trace {
    return this.traces(build, limit, 1)[0];
  }

  run(chain: Chain, limit: number): Trace {
    return this.trace((trace) => chain.forEach((step) => trace.add(step)), limit);
  }

  evaluate(expression: string): Outcome {
    this.reset();
    const names = Object.keys(this.#exports);
    const compiled = new Function(...names, `return ${expression};`);
    return outcomeOf(() => compiled(...names.map((name) => this.#exports[name]))).outcome;
  }
}
