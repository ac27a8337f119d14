/** The export `versions`, of which each entry point has its own. */
import type { BuildContext } from "./step.ts";

type ZoneSource = "embedded" | "host";

export function versionsDeclaration(zones: ZoneSource): string {
  return `/** What this entry point is made of. */
export declare const versions: {
  /** The release of Joda-Time that was translated, like \`2.14.0\`. */
  readonly joda: string;
  /** The release of the tz database, like \`2025b\`. In \`joda-time-ts/core\` it is the host's, if the host tells. */
  readonly tzdb: string${zones === "host" ? " | undefined" : ""};
};`;
}

/** JavaScript for the value. Node and its like state their tz release; browsers do not. */
export async function versionsValue({ versions }: BuildContext, zones: ZoneSource): Promise<string> {
  const { joda, tzdb } = await versions();
  const source = zones === "embedded" ? JSON.stringify(tzdb) : "globalThis.process?.versions?.tz";
  return `/* @__PURE__ */ Object.freeze({ joda: ${JSON.stringify(joda)}, tzdb: ${source} })`;
}
