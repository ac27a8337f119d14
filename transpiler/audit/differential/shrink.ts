import { type Chain, isArray, isRef, type Operand, type Ref, refsOf, type Step } from "./chain.ts";
import type { Disagreement, Verdict } from "./compare.ts";

/** Disagreements of one kind are likely to have one cause. */
export function kindOf({ chain, jvm, port }: Disagreement): string {
  const sides = [jvm, port].map((outcome) => ("thrown" in outcome ? outcome.thrown : Object.keys(outcome)[0]));
  const { target, name } = chain.at(-1)!;
  return `${typeof target === "string" ? target : ""}.${name} ${sides}`;
}

function mapRefs(step: Step, change: (ref: number) => number): Step {
  const map = (operand: Operand): Operand =>
    isArray(operand) ? operand.map(map) : isRef(operand) ? { ref: change(operand.ref) } : operand;
  return { ...step, target: map(step.target) as Ref | string, args: step.args.map(map) };
}

function keep(chain: Chain, indices: readonly number[]): Chain {
  return indices.map((index) => mapRefs(chain[index], (ref) => indices.indexOf(ref)));
}

/** Only the steps whose results the last one needs. */
function sliced(chain: Chain): Chain {
  const needed = new Set([chain.length - 1]);
  for (const index of needed) for (const ref of refsOf(chain[index])) needed.add(ref);
  return keep(
    chain,
    [...needed].sort((a, b) => a - b),
  );
}

/** Without one step. If its result is used, one of its own operands takes its place. */
function* shorter(chain: Chain): Generator<Chain> {
  const used = new Set(chain.flatMap(refsOf));
  for (let index = chain.length - 2; index >= 0; index--) {
    const others = [...chain.keys()].filter((each) => each !== index);
    if (!used.has(index)) yield keep(chain, others);
    else {
      for (const substitute of refsOf(chain[index])) {
        yield keep(
          chain.map((step) => mapRefs(step, (ref) => (ref === index ? substitute : ref))),
          others,
        );
      }
    }
  }
}

function simplerOperands(operand: Operand): Operand[] {
  if (isRef(operand)) return [null];
  if (typeof operand === "bigint") return operand > 1n || operand < 0n ? [0n, 1n, operand / 1000n] : [];
  if (typeof operand === "number") return operand > 1 || operand < 0 ? [0, 1, Math.trunc(operand / 10) + 0] : [];
  if (typeof operand !== "string" || operand.length < 2) return [];
  const half = operand.length >> 1;
  return [operand.slice(0, half), operand.slice(half), operand.slice(1), operand.slice(0, -1)];
}

function* candidates(chain: Chain): Generator<Chain> {
  const slice = sliced(chain);
  if (slice.length < chain.length) yield slice;
  yield* shorter(chain);
  for (const [index, step] of chain.entries()) {
    // Part of a tag is another language, whose names may differ for another reason.
    if (step.target === "java.util.Locale") continue;
    for (const [position, operand] of step.args.entries()) {
      for (const simpler of simplerOperands(operand))
        yield chain.with(index, { ...step, args: step.args.with(position, simpler) });
    }
  }
}

/** The smallest chain found that disagrees in the same way. */
export async function shrink(
  found: Disagreement,
  check: (chain: Chain) => Promise<Verdict>,
  maxChecks: number,
): Promise<Disagreement> {
  // Each check of a call that does not end would take as long as the limit.
  let checksLeft = "stopped" in found.port ? 1 : maxChecks;
  const improve = async ({ chain }: Disagreement): Promise<Disagreement | undefined> => {
    for (const candidate of candidates(chain)) {
      if (checksLeft-- <= 0) break;
      const { disagreement } = await check(candidate);
      if (disagreement && kindOf(disagreement) === kindOf(found)) return disagreement;
    }
    return undefined;
  };
  let smallest = found;
  for (let next; (next = await improve(smallest));) smallest = next;
  return smallest;
}
