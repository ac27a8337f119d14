/** The public API: signatures as the JVM resolved them, and the names of parameters from the sources. */
import { javaSources } from "../../build/library.ts";
import type { Release } from "../../obtain/index.ts";
import { parseJava } from "../../compiler/parse/index.ts";
import type { ClassDeclaration, TypeRef } from "../../compiler/parse/syntax.ts";
import type { Step } from "./chain.ts";
import type { Jvm } from "./jvm.ts";

export interface Member {
  /** `org.joda.time.Days.plus(int)` */
  readonly id: string;
  readonly kind: Step["kind"];
  readonly owner: string;
  readonly name: string;
  readonly types: readonly string[];
  readonly parameterNames: readonly string[];
  readonly result: string;
  /** False for the constructor of an abstract class. */
  readonly isCallable: boolean;
}

export interface Api {
  readonly java: string;
  readonly members: readonly Member[];
  /** For every class of the jar, itself included. */
  readonly supertypes: Readonly<Record<string, readonly string[]>>;
}

function simpleName(type: TypeRef): string {
  if (type.kind === "array") return `${simpleName(type.element)}[]`;
  return type.kind === "named" ? type.names.at(-1)! : type.kind === "primitive" ? type.name : "?";
}

function parameterNames(library: Release): Map<string, string[]> {
  const names = new Map<string, string[]>();
  const visit = (owner: string, declaration: ClassDeclaration): void => {
    for (const member of declaration.members) {
      if (member.kind === "class") visit(`${owner}$${member.name}`, member);
      if (member.kind !== "method" && member.kind !== "constructor") continue;
      const types = member.parameters.map(({ type }) => simpleName(type));
      names.set(
        `${owner}.${member.kind === "method" ? member.name : "<init>"}(${types})`,
        member.parameters.map(({ name }) => name),
      );
    }
  };
  for (const source of javaSources(library)) {
    const unit = parseJava(source, [])!;
    for (const type of unit.types) visit(`${unit.packageName}.${type.name}`, type);
  }
  return names;
}

export async function readApi(jvm: Jvm, library: Release): Promise<Api> {
  const answer = jvm.ask<Api>("api");
  const names = parameterNames(library);
  const api = await answer;
  const members = api.members.map((member) => {
    const key = `${member.owner}.${member.name}(${member.types.map((type) => type.replace(/.*[.$]/, ""))})`;
    return { ...member, parameterNames: names.get(key) ?? member.types.map(() => "") };
  });
  return { ...api, members };
}
