import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { UserError } from "../../support/errors.ts";
import { isInstalled } from "../../support/processes.ts";
import { type Chain, isArray, isRef, NOW, type Operand, type Outcome } from "./chain.ts";

const OPTIONS = [
  "-Xmx1g",
  "-XX:+UseSerialGC",
  "-XX:TieredStopAtLevel=1",
  "-Duser.timezone=UTC",
  "-Duser.language=en",
  "-Duser.country=US",
  // Otherwise the message of a null or bounds fault depends on the bytecode, and on whether the method is hot.
  "-XX:-ShowCodeDetailsInExceptionMessages",
  "-XX:-OmitStackTraceInFastThrow",
];

function token(operand: Operand): string {
  if (operand === null) return "n";
  if (isArray(operand)) return [`[${operand.length}`, ...operand.map(token)].join("\t");
  if (isRef(operand)) return `r${operand.ref}`;
  if (typeof operand === "boolean") return `b${operand}`;
  if (typeof operand === "bigint") return `l${operand}`;
  if (typeof operand === "number")
    return (operand === (operand | 0) ? "i" : Number.isSafeInteger(operand) ? "l" : "d") + operand;
  return `s${operand.replace(/[^ -$&-~]/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)}`;
}

/** One JVM with the jar, which answers requests in order. */
export class Jvm {
  readonly #process;
  readonly #waiting: { resolve(line: string): void; reject(error: Error): void }[] = [];
  #failure: Error | undefined;

  constructor(jar: string) {
    if (!isInstalled("javac")) throw new UserError("The differential tests need a JDK: `javac` is not on the PATH.");
    const classes = mkdtempSync(join(tmpdir(), "joda-differential-"));
    process.on("exit", () => rmSync(classes, { recursive: true, force: true }));
    const folder = join(import.meta.dirname, "reference");
    const sources = readdirSync(folder).map((name) => join(folder, name));
    execFileSync("javac", ["-J-XX:TieredStopAtLevel=1", "-nowarn", "-cp", jar, "-d", classes, ...sources], {
      stdio: "pipe",
    });
    const args = [...OPTIONS, "-cp", jar + delimiter + classes, "Reference", jar, `${NOW}`];
    this.#process = spawn("java", args, { stdio: ["pipe", "pipe", "inherit"] });
    createInterface(this.#process.stdout).on("line", (line) => this.#waiting.shift()!.resolve(line));
    // A broken pipe is reported by the close that follows.
    this.#process.stdin.on("error", () => {});
    this.#process.on("close", (code) => {
      this.#failure = new UserError(`The reference JVM ended with status ${code}.`);
      for (const { reject } of this.#waiting.splice(0)) reject(this.#failure);
    });
  }

  async ask<T>(request: string): Promise<T> {
    if (this.#failure) throw this.#failure;
    this.#process.stdin.write(`${request}\n`);
    return JSON.parse(await new Promise<string>((resolve, reject) => this.#waiting.push({ resolve, reject })));
  }

  /** `limit` is in milliseconds of CPU time. */
  run(chain: Chain, limit: number = 3000): Promise<Outcome[]> {
    const steps = chain.map(({ kind, target, name, args }) =>
      [kind, typeof target === "string" ? target : token(target), name, token(args)].join("\t"),
    );
    return this.ask([limit, ...steps].join("\t"));
  }

  close(): void {
    this.#process.stdin.end();
  }
}
