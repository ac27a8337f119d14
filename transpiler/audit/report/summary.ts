import { API_STATES, type Facts } from "./facts.ts";
import { count, percent } from "./page/layout.ts";

const GAPS_SHOWN = 20;

/** The audit in a few lines, for the terminal. */
export function summaryOf({ library, api, upstream, differential, coverage, supportCoverage, gaps }: Facts): string {
  const states = API_STATES.map((wanted) => `${count(api.filter(({ state }) => state === wanted).length)} ${wanted}`);
  return [
    `Joda-Time ${library.version}: ${count(api.length)} public types and members, ${states.join(", ")}`,
    ...upstream.map(({ mode, passed }) => `Upstream tests, ${mode}: ${count(passed)} pass`),
    `Lines that they execute: ${percent(coverage)} of the translated members, ${percent(supportCoverage)} of the support`,
    ...differential.map(
      ({ title, calls }) => `Differential tests, ${title.toLowerCase()}: ${count(calls)} calls agree`,
    ),
    `Unexplained gaps: ${gaps.length === 0 ? "none" : count(gaps.length)}`,
    ...gaps.slice(0, GAPS_SHOWN).map((gap) => `  ${gap}`),
    ...(gaps.length > GAPS_SHOWN ? [`  and ${count(gaps.length - GAPS_SHOWN)} more`] : []),
  ].join("\n");
}
