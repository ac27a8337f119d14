/** The cases of a switch. Those with `->` or several labels become plain ones: `case 1: case 2: { … } break;`. */
import { has, type Reader, type Rule, rule, rules, startOf } from "./cst.ts";
import { readExpression } from "./expressions.ts";
import { readStatement, readStatementExpression, statementsOf } from "./statements.ts";
import type { Statement, SwitchCase } from "./syntax.ts";

function readRuleBody(reader: Reader, node: Rule, yields: boolean): Statement[] {
  if (has(node, "throwStatement")) return [readStatement(reader, rule(node, "throwStatement"))];
  const at = reader.at(node);
  const end: Statement[] = yields ? [] : [{ at, kind: "break", isImplicit: true }];
  if (has(node, "block")) return [readStatement(reader, rule(node, "block")), ...end];
  const value = rule(node, "expression");
  if (yields) return [{ at, kind: "yield", value: readExpression(reader, value) }];
  return [{ at, kind: "expression", expression: readStatementExpression(reader, value) }, ...end];
}

/** `yields` is whether the switch is an expression. */
export function readCases(reader: Reader, node: Rule, yields: boolean): SwitchCase[] {
  const block = rule(node, "switchBlock");
  return [...rules(block, "switchRule"), ...rules(block, "switchBlockStatementGroup")].flatMap((group) => {
    const label = rule(group, "switchLabel");
    if (has(label, "casePattern")) reader.unsupported(label, "patterns in a switch");
    else if (has(label, "Null")) reader.unsupported(label, "null cases");
    const at = reader.at(group);
    const comments = reader.comments.inCodeBefore(startOf(group));
    const labels = has(label, "caseConstant")
      ? rules(label, "caseConstant").map((constant) => readExpression(reader, constant))
      : [undefined];
    const statements = has(group, "Arrow")
      ? readRuleBody(reader, group, yields)
      : statementsOf(group).map((statement) => readStatement(reader, statement));
    return labels.map((each, i) => ({
      at,
      ...(i === 0 && comments.length > 0 && { comments }),
      label: each,
      statements: i === labels.length - 1 ? statements : [],
    }));
  });
}
