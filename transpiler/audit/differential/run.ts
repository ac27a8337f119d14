import type { Api } from "./api.ts";
import { outcomeText } from "./chain.ts";
import { check, compare, type Disagreement, PORT_LIMIT, type Verdict } from "./compare.ts";
import { DIFFERENCES } from "./differences.ts";
import { expressionOf } from "./expression.ts";
import { Catalog } from "./generate/catalog.ts";
import { generateChain } from "./generate/index.ts";
import type { Jvm } from "./jvm.ts";
import type { Port, Trace } from "./port.ts";
import type { Report } from "./report.ts";
import { kindOf, shrink } from "./shrink.ts";
import { listZones, walkZone } from "./zones.ts";

const BATCH = 200;
const MAX_SHRUNK = 30;
const ZONE_LIMIT = 60_000;

/** Compares the port with the JVM, and keeps count. */
export class Run {
  readonly #catalog: Catalog;
  readonly #counts = { chains: 0, calls: 0, throwing: 0, abandoned: 0, ambiguous: 0 };
  readonly #zones = { zones: 0, transitions: 0, calls: 0 };
  readonly #documented = new Map(DIFFERENCES.map((difference) => [difference, 0]));
  readonly #kinds = new Map<string, { example: Disagreement; count: number }>();
  #called = new Set<string>();

  constructor(
    readonly jvm: Jvm,
    readonly port: Port,
    readonly api: Api,
  ) {
    this.#catalog = new Catalog(api, port);
  }

  #note({ documented, disagreement }: Verdict): void {
    if (documented) this.#documented.set(documented, this.#documented.get(documented)! + 1);
    if (!disagreement) return;
    const { example = disagreement, count = 0 } = this.#kinds.get(kindOf(disagreement)) ?? {};
    const shortest = disagreement.chain.length < example.chain.length ? disagreement : example;
    this.#kinds.set(kindOf(disagreement), { example: shortest, count: count + 1 });
  }

  /** Generates chains until at least so many calls agree. */
  async compareCalls(seed: number, calls: number, onProgress?: (calls: number) => void): Promise<void> {
    const counts = this.#counts;
    const generate = (trace: Trace): void => generateChain(this.#catalog, seed, counts.chains++, trace);
    // A port that fails every chain at its first step must not keep the run going.
    while (counts.calls < calls && counts.chains < calls) {
      // The JVM works on the first chains of a batch while the port runs the later ones.
      const verdicts: Promise<Verdict>[] = [];
      while (verdicts.length < BATCH) {
        const traces = this.port.traces(generate, PORT_LIMIT, BATCH - verdicts.length);
        verdicts.push(...traces.map((trace) => compare(this.jvm, trace)));
      }
      for (const verdict of await Promise.all(verdicts)) {
        counts.calls += verdict.agreed.length;
        counts.throwing += verdict.agreed.filter((outcome) => "thrown" in outcome).length;
        if (verdict.cut) counts[verdict.cut === "slow" ? "abandoned" : "ambiguous"]++;
        this.#note(verdict);
      }
      onProgress?.(counts.calls);
    }
    this.#called = new Set(await this.jvm.ask<string[]>("called"));
  }

  async compareZones(ids: readonly string[] = this.#catalog.zoneIds): Promise<void> {
    const zones = this.#zones;
    const walks = ids.map((id) => (trace: Trace) => void (zones.transitions += walkZone(trace, id)));
    for (const build of [listZones, ...walks]) {
      const trace = this.port.trace(build, ZONE_LIMIT);
      const verdict = await compare(this.jvm, trace);
      if (verdict.cut) throw new Error(`The JVM did not finish ${expressionOf(trace.steps.slice(0, 1))}`);
      zones.calls += verdict.agreed.length;
      this.#note(verdict);
    }
    zones.zones += ids.length;
  }

  /** Shrinks one example of each kind, the most frequent first. */
  async disagreements(): Promise<(Disagreement & { count: number })[]> {
    const found = [];
    for (const { example, count } of [...this.#kinds.values()].sort((a, b) => b.count - a.count)) {
      const checks: number = found.length < MAX_SHRUNK ? 300 : 1;
      found.push({ ...(await shrink(example, (chain) => check(this.jvm, this.port, chain), checks)), count });
    }
    return found;
  }

  report(disagreements: readonly (Disagreement & { count: number })[]): Omit<Report, "version" | "seed" | "seconds"> {
    const ids = this.api.members.map(({ id }) => id).filter((id) => id.startsWith("org.joda."));
    const uncalled = ids.filter((id) => !this.#called.has(id));
    return {
      java: this.api.java,
      ...this.#counts,
      members: { total: ids.length, called: ids.length - uncalled.length, uncalled },
      zones: this.#zones,
      documented: [...this.#documented].map(([{ name, reason }, count]) => ({ name, reason, count })),
      disagreements: disagreements.map(({ chain, jvm, port, count }) => ({
        expression: expressionOf(chain),
        jvm: outcomeText(jvm),
        port: outcomeText(port),
        count,
      })),
    };
  }
}
