import { type Chain, exportedName, isArray, isRead, isRef, type Operand, refsOf } from "./chain.ts";

/** The chain as one JavaScript expression over the package's exports, whose value is that of the last step. */
export function expressionOf(chain: Chain): string {
  const uses = chain.flatMap(refsOf);
  const useCount = (index: number): number => uses.filter((ref) => ref === index).length;
  // Nesting reorders the steps, which is safe only if none is there for its effect and none shares an object.
  const isTree = chain.slice(0, -1).every((_, index) => useCount(index) === 1);

  const operand = (value: Operand): string => {
    if (isArray(value)) return `[${value.map(operand).join(", ")}]`;
    if (isRef(value)) return isTree ? call(value.ref) : `v${value.ref}`;
    return typeof value === "bigint" ? `${value}n` : JSON.stringify(value);
  };
  const call = (index: number): string => {
    const { kind, target, name, args } = chain[index];
    const head = typeof target === "string" ? exportedName(target) : operand(target);
    if (isRead(kind)) return `${head}.${name}`;
    return `${kind === "new" ? `new ${head}` : `${head}.${name}`}(${args.map(operand).join(", ")})`;
  };

  const last = call(chain.length - 1);
  if (isTree) return last;
  const statements = chain
    .slice(0, -1)
    .map((_, index) => `${useCount(index) ? `const v${index} = ` : ""}${call(index)};`);
  return `(() => { ${statements.join(" ")} return ${last}; })()`;
}
