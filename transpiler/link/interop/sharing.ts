/**
 * What the library and translated code must have in common: each class, function and variable of the runtime that the
 * library has. The library gives them out through one export, which a bundler drops when nothing imports it.
 */
import { type Bundle, type Member, type Statement } from "../bundle.ts";
import type { Layout } from "../split.ts";
import { endOf, type Node, walk } from "../syntax.ts";
import type { Heir } from "./defaults.ts";
import { declarationsByOrigin, type Runtime } from "./runtime.ts";

export const SHARED_EXPORT = "internals";

export interface Shared {
  /** In the library. */
  readonly twin: Statement;
  /** Of a class: the runtime's members that the library leaves out, or attaches only for some imports. */
  readonly missing: readonly Member[];
}

/** By the runtime's declaration. */
export type Sharing = ReadonlyMap<Statement, Shared>;

export function findSharing(runtime: Runtime, library: Bundle, { live, parts }: Layout): Sharing {
  const twins = declarationsByOrigin(library);
  const apart = new Set(parts.flatMap(({ members }) => members));
  const idOf = ({ key, isStatic }: Member): string => `${isStatic} ${key?.name}`;
  const sharing = new Map<Statement, Shared>();
  for (const [origin, statement] of declarationsByOrigin(runtime.bundle)) {
    const twin = twins.get(origin);
    if (!twin || !live.has(twin)) continue;
    const present = new Set(twin.members.filter((member) => live.has(member) && !apart.has(member)).map(idOf));
    const missing = statement.members.filter((member) => member.key && !present.has(idOf(member)));
    sharing.set(statement, { twin, missing });
  }
  return sharing;
}

/** The property through which code outside the class reaches its `#name`. */
export const doorTo = (owner: Statement, name: string): string => `$${name}$${owner.name}`;

function privateNamesIn(members: readonly Member[]): Set<string> {
  const names = new Set<string>();
  for (const { node } of members)
    walk(node, (each) => void (each.type === "PrivateIdentifier" && names.add(each.name)));
  return names;
}

function privateNameOf(node: Node): string | undefined {
  return "key" in node && node.key.type === "PrivateIdentifier" ? node.key.name : undefined;
}

/** Gives the library's classes an accessor for each private name that their missing members use. */
export function openDoors(sharing: Sharing, library: Bundle): void {
  for (const [statement, { twin, missing }] of sharing) {
    for (const name of privateNamesIn(missing)) {
      const { node, kind, isStatic } = twin.members.find((member) => privateNameOf(member.node) === name)!;
      const [head, door] = [isStatic ? "\n  static " : "\n  ", doorTo(statement, name)];
      const setter = kind === "method" ? "" : `${head}set ${door}(value) { this.#${name} = value; }`;
      // The last character is replaced, because an edit must lie within its member.
      const end = endOf(node);
      const text = `${library.code[end - 1]}${head}get ${door}() { return this.#${name}; }${setter}`;
      library.edits.push({ start: end - 1, end, text });
    }
  }
}

export function sharedExportText(sharing: Sharing, { variables }: Runtime, heirs: readonly Heir[]): string {
  const entries = [...sharing].map(([{ name }, { twin }]) =>
    variables.has(name!)
      ? `  get ${name}() { return ${twin.name}; },\n  set ${name}(value) { ${twin.name} = value; },\n`
      : `  ${name}: ${twin.name},\n`,
  );
  entries.push(`  heirs$: [${heirs.map(([{ name }]) => name).join(", ")}],\n`);
  return `const export$${SHARED_EXPORT} = () => ({\n${entries.join("")}});\nexport { export$${SHARED_EXPORT} as ${SHARED_EXPORT} };\n`;
}
