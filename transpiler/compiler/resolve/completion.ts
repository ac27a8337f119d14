/** How a statement can end, by the rules of the language specification (14.22). */
import type { Expression, Statement } from "./tree.ts";

/** `normal`, or a jump that leaves the statement: `break`, `break label`, `continue` or `continue label`. */
type Endings = ReadonlySet<string>;

const NORMAL = "normal";
const union = (...parts: Iterable<string>[]): Endings => new Set(parts.flatMap((part) => [...part]));
const without = (endings: Endings, ...names: string[]): string[] =>
  [...endings].filter((each) => !names.includes(each));
const normalIf = (holds: boolean): string[] => (holds ? [NORMAL] : []);
const canBeFalse = (condition: Expression | undefined): boolean => !!condition && condition.constant !== true;

function ofSequence(statements: readonly Statement[]): Endings {
  const each = statements.map((statement) => endingsOf(statement));
  return union(...each.map((endings) => without(endings, NORMAL)), normalIf(each.every((one) => one.has(NORMAL))));
}

/** `labels` are those of the statement itself. */
function endingsOf(statement: Statement, labels: readonly string[] = []): Endings {
  switch (statement.kind) {
    case "block":
    case "group":
      return ofSequence(statement.statements);
    case "if":
      return union(endingsOf(statement.whenTrue), statement.whenFalse ? endingsOf(statement.whenFalse) : [NORMAL]);
    case "while":
    case "do":
    case "for":
    case "forEach":
    case "forOf": {
      const body = endingsOf(statement.body);
      const repeats = [NORMAL, "continue", ...labels.map((label) => `continue ${label}`)];
      const isTested = statement.kind !== "do" || repeats.some((each) => body.has(each));
      const runsOut = "iterable" in statement || (isTested && canBeFalse(statement.condition));
      return union(without(body, "break", ...repeats), normalIf(runsOut || body.has("break")));
    }
    case "labeled": {
      const [body, exit] = [endingsOf(statement.body, [...labels, statement.label]), `break ${statement.label}`];
      return union(without(body, exit), normalIf(body.has(exit)));
    }
    case "switch": {
      const cases = statement.cases.map(({ statements }) => ofSequence(statements));
      const all = union(...cases);
      const runsOut = statement.cases.every(({ label }) => label) || cases.at(-1)!.has(NORMAL);
      return union(without(all, NORMAL, "break"), normalIf(runsOut || all.has("break")));
    }
    case "synchronized":
      return endingsOf(statement.body);
    case "try": {
      const finalizer = statement.finalizer ? endingsOf(statement.finalizer) : union([NORMAL]);
      const parts = finalizer.has(NORMAL) ? [statement, ...statement.catches].map(({ body }) => endingsOf(body)) : [];
      return union(...parts, without(finalizer, NORMAL));
    }
    case "break":
    case "continue":
      return union([statement.label ? `${statement.kind} ${statement.label}` : statement.kind]);
    default:
      return union(normalIf(statement.kind !== "return" && statement.kind !== "throw"));
  }
}

export const completesNormally = (statement: Statement): boolean => endingsOf(statement).has(NORMAL);

/** Whether a `break` leaves the statement. */
export const breaksOut = (statement: Statement): boolean =>
  [...endingsOf(statement)].some((ending) => ending.startsWith("break"));
