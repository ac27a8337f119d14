/** The public API as the JVM sees it. Our own parser has no say here, so what it overlooks shows as a gap. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../../support/errors.ts";
import { sha256 } from "../../support/files.ts";
import { excerpt, isInstalled, run } from "../../support/processes.ts";
import { API_KINDS, type ApiKind } from "./facts.ts";

export interface JarMember {
  readonly kind: ApiKind;
  readonly className: string;
  /** `plus(long,java.lang.String)`, `<init>(long)` or `UTC`. Empty for a type. */
  readonly signature: string;
}

export interface JarListing {
  readonly hash: string;
  readonly java: string;
  readonly members: readonly JarMember[];
}

export function requireJdk(): void {
  if (!isInstalled("java")) {
    throw new UserError("The audit needs a JDK to list the jar's members, and there is no `java` on the PATH.");
  }
}

export async function listJar(jar: string): Promise<JarListing> {
  const cwd = import.meta.dirname;
  const { ok, output } = await run("java", [join(cwd, "PublicMembers.java"), jar], { cwd });
  if (!ok) throw new UserError(`The JVM could not list the members of ${jar}:\n${excerpt(output)}`);
  const lines = output.split(/\r?\n/).map((line) => line.split("\t"));
  const members = lines.flatMap(([word, className, signature]): JarMember[] => {
    const kind = API_KINDS.find((known) => known === word);
    return kind ? [{ kind, className, signature }] : [];
  });
  if (members.length === 0) throw new UserError(`${jar} has no public class.`);
  return { hash: sha256(readFileSync(jar)), java: lines.find(([word]) => word === "java")![1], members };
}
