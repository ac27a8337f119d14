/** Uses JavaScript's own operation where it is exactly the JDK's: `text.length`, `Math.min(a, b)`. */
import { erasedSignature } from "../../resolve/members.ts";
import type { Expression, NodeOf } from "../../resolve/tree.ts";
import { STRING } from "../../resolve/types.ts";
import { global, property, send } from "../build.ts";

type Form = (call: NodeOf<"call">) => Expression | undefined;

/** JavaScript would look for the text "null". */
const searchForText: Form = ({ receiver, method, args }) =>
  typeof args[0].constant === "string" ? send(receiver!, method.name, args) : undefined;

const ofMath: Form = ({ method, args }) => send(global("Math"), method.name, args);

const FORMS: ReadonlyMap<string, Form> = new Map<string, Form>([
  [`${STRING}.length()`, ({ receiver }) => property(receiver!, "length")],
  [`${STRING}.startsWith(${STRING})`, searchForText],
  [`${STRING}.endsWith(${STRING})`, searchForText],
  [`${STRING}.indexOf(${STRING})`, searchForText],
  [`${STRING}.lastIndexOf(${STRING})`, searchForText],
  ["java.lang.Math.min(int,int)", ofMath],
  ["java.lang.Math.max(int,int)", ofMath],
]);

export function nativeForm(call: NodeOf<"call">): Expression | undefined {
  const { owner, name } = call.method;
  if (!owner.syntax.standIn) return undefined;
  return FORMS.get(`${owner.binaryName}.${name}(${erasedSignature(call.method)})`)?.(call);
}
