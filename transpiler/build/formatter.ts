/** Runs prettier on several cores. */
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { UserError } from "../support/errors.ts";
import { projectRoot } from "../support/project.ts";
import type { Memo } from "./memo.ts";

/** Beyond this, warming up another copy of prettier costs more than it saves. */
const MOST_WORKERS = 4;

export class Formatter {
  readonly #memo: Memo;
  // Babel's TypeScript parser gives the same output as the default one, sooner.
  readonly #options: object = {
    ...JSON.parse(readFileSync(join(projectRoot, ".prettierrc.json"), "utf8")),
    parser: "babel-ts",
    embeddedLanguageFormatting: "off",
  };
  readonly #version: string = createRequire(import.meta.url)("prettier/package.json").version;
  readonly #workers: Worker[] = [];
  readonly #idle: Worker[] = [];
  readonly #waiting: ((worker: Worker) => void)[] = [];

  constructor(memo: Memo) {
    this.#memo = memo;
  }

  format(path: string, text: string): Promise<Uint8Array> {
    return this.#memo(["prettier", this.#version, JSON.stringify(this.#options), text], async () => {
      const worker = await this.#acquire();
      worker.postMessage(text);
      const [{ formatted, fault }] = await once(worker, "message");
      const next = this.#waiting.shift();
      if (next) next(worker);
      else this.#idle.push(worker);
      if (fault !== undefined) throw new UserError(`${path} is not valid TypeScript: ${fault}`);
      return Buffer.from(formatted);
    });
  }

  async close(): Promise<void> {
    this.#waiting.length = 0;
    await Promise.all(this.#workers.map((worker) => worker.terminate()));
  }

  async #acquire(): Promise<Worker> {
    if (this.#idle.length > 0) return this.#idle.pop()!;
    if (this.#workers.length >= Math.min(availableParallelism(), MOST_WORKERS)) {
      return new Promise((resolve) => this.#waiting.push(resolve));
    }
    const worker = new Worker(new URL("format-worker.js", import.meta.url), {
      workerData: this.#options,
      execArgv: [],
      // prettier makes much short-lived garbage.
      resourceLimits: { maxYoungGenerationSizeMb: 192 },
    });
    this.#workers.push(worker);
    return worker;
  }
}
