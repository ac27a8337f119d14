/** The shape of reports/differential.json, and of upstream/differential.json, the recorded run. */
export interface Report {
  readonly version: string;
  readonly tzdb?: string;
  /** The hashes of the library and of the pinned zones, as in the lock. Early records lack them. */
  readonly of?: { readonly library: string; readonly zones?: string };
  readonly java: string;
  readonly seed: number;
  readonly chains: number;
  /** Generated calls that gave the same on both sides. */
  readonly calls: number;
  /** Those of them that threw. */
  readonly throwing: number;
  /** Chains cut short at a call that is slow on the JVM too. */
  readonly abandoned: number;
  /** Chains cut short at a null for which javac would want a cast. */
  readonly ambiguous: number;
  readonly seconds: number;
  readonly members: { readonly total: number; readonly called: number; readonly uncalled: readonly string[] };
  readonly zones: { readonly zones: number; readonly transitions: number; readonly calls: number };
  readonly documented: readonly { readonly name: string; readonly reason: string; readonly count: number }[];
  readonly disagreements: readonly {
    readonly expression: string;
    readonly jvm: string;
    readonly port: string;
    readonly count: number;
  }[];
}

export function summaryOf(report: Report): string {
  const { members, zones } = report;
  const count = (value: number): string => value.toLocaleString("en");
  return [
    ...report.disagreements.map(
      ({ expression, jvm, port, count }) => `${expression}\n  JVM:  ${jvm}\n  port: ${port}\n  (${count} of this kind)`,
    ),
    `Joda-Time ${report.version} on Java ${report.java}, seed ${report.seed}, ${report.seconds} s`,
    `${count(report.calls)} calls agree in ${count(report.chains)} chains; ${count(report.throwing)} of them throw`,
    `${count(members.called)} of ${count(members.total)} public members called (${((100 * members.called) / members.total).toFixed(1)}%)`,
    `${count(zones.zones)} zones with ${count(zones.transitions)} transitions: ${count(zones.calls)} more calls agree`,
    `Chains cut short: ${report.abandoned} at a slow call, ${report.ambiguous} at an ambiguous null`,
    ...report.documented.map(({ name, count }) => `Documented difference, ${count} times: ${name}`),
    `Kinds of disagreement: ${report.disagreements.length}`,
  ].join("\n");
}
