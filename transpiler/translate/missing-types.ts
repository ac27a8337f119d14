/** Reports a type that is nowhere once, however often the sources name it, and says what to do about it. */
import { CompileError, type Diagnostic } from "../compiler/diagnostics.ts";

/** A nested class is missing with the class around it. */
const missingType = ({ message }: Diagnostic): string | undefined =>
  /^unknown type ((?:[a-z_][\w$]*\.)*[\w$]+)/.exec(message)?.[1];

function advice(type: string): string {
  if (type.startsWith("org.joda.time.") && !type.startsWith("org.joda.time.contrib.")) {
    return "the pinned release of Joda-Time has no such class. If it is another library's, add its source folder";
  }
  const file = `${type.replaceAll(".", "/")}.java`;
  const standIn = `a stand-in: a file ${file} of your own with just the members that you use`;
  return /^javax?\./.test(type)
    ? `it is not in the supported part of the JDK. Add ${standIn}`
    : `it is not among the sources. Give the folder of its source as a further argument, or add ${standIn}`;
}

export function withMissingTypesOnce({ diagnostics }: CompileError): CompileError {
  return new CompileError(
    diagnostics.flatMap((diagnostic) => {
      const type = missingType(diagnostic);
      if (!type) return diagnostic;
      const uses = diagnostics.filter((each) => missingType(each) === type);
      const others = new Set(uses.map(({ path, line }) => `${path}:${line}`)).size - 1;
      const count = others > 0 ? `, here and on ${others} more line${others > 1 ? "s" : ""}` : "";
      return uses[0] === diagnostic ? { ...diagnostic, message: `unknown type ${type}${count}: ${advice(type)}` } : [];
    }),
  );
}
