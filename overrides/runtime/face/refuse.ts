// The wording of refusals.
import { nameOf } from "../../jdk/java/lang/Object.ts";
import { missingMethods } from "./adapt.ts";
import { isForeign, type Overload, type Parameter } from "./api.ts";

export function typeName(type: Parameter | Function): string {
  if (typeof type === "string") return type;
  if (typeof type === "object") return `${typeName(type[0])}[]`;
  return nameOf(type).replace(/.*\./, "").replaceAll("$", ".");
}

/** Never runs the value's own code, and stays short whatever its size. */
export function describe(value: unknown, depth: number = 0): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}...` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `[${depth > 0 ? "..." : list(value, 1)}]`;
  const type: unknown = value.constructor;
  return (typeof type === "function" && type !== Object && typeName(type)) || "an object";
}

function list(values: readonly unknown[], depth: number): string {
  const shown = Array.from(values.slice(0, 12), (value) => describe(value, depth));
  return shown.join(", ") + (values.length > 12 ? ", ..." : "");
}

/** Why a value that looks nearly right was refused. */
function hint(value: unknown, parameters: readonly Parameter[]): string {
  if (typeof value === "number" || typeof value === "bigint") {
    const shown = `\n${describe(value)} is`;
    if (typeof value === "bigint")
      return BigInt.asIntN(64, value) === value ? "" : `${shown} outside the range of a long.`;
    if (!Number.isInteger(value)) return `${shown} not an integer.`;
    if (!Number.isSafeInteger(value)) return `${shown} not a safe integer: a long this large must be a bigint.`;
    const wantsInt = parameters.includes("int") && !parameters.includes("long");
    return wantsInt && (value | 0) !== value ? `${shown} outside the range of an int.` : "";
  }
  if (typeof value !== "object" || value === null || !isForeign(value.constructor)) return "";
  return [...new Set(parameters)]
    .map((type) => {
      const missing = typeof type === "function" && "$brand" in type ? missingMethods(value, type) : [];
      return missing.length > 0 ? `\nAs a ${typeName(type)}, the object lacks ${missing.join(", ")}.` : "";
    })
    .join("");
}

export function refuse(title: string, overloads: readonly Overload[], args: readonly unknown[]): never {
  const fitting = overloads.filter((overload) => overload.length === args.length + 1);
  const hints = args.map((value, i) =>
    hint(
      value,
      fitting.map((overload) => overload[i + 1]),
    ),
  );
  const signatures = overloads.map(([, ...parameters]) => `\n  ${title}(${parameters.map(typeName).join(", ")})`);
  throw new TypeError(
    `${title} cannot take (${list(args, 0)}).${[...new Set(hints)].join("")}\nIt accepts:${signatures.join("")}`,
  );
}
