import { type Class, classOf, JavaObject } from "../../../../../../../overrides/jdk/java/lang/Object.ts";
import { IllegalStateException } from "../../../../../../../overrides/jdk/java/lang/Throwable.ts";
import { callMember, type MemberRecord, recordsUpFrom } from "../../../class-table.ts";

function annotated(type: Class<unknown>, annotation: string): MemberRecord {
  const methods = recordsUpFrom(type).flatMap((record) => record.methods);
  const found = methods.find(({ annotations }) => annotations.includes(annotation));
  if (!found) throw new IllegalStateException(`No registered converter found: ${type}`);
  return found;
}

/** Joda-Convert's front door: it calls the methods that a class marks with `@ToString` and `@FromString`. */
export class StringConvert extends JavaObject {
  static override readonly $name: string = "org.joda.convert.StringConvert";
  static readonly INSTANCE: StringConvert = new StringConvert();

  convertToString(value: unknown): string {
    return callMember(value as object, annotated(classOf(value), "ToString")) as string;
  }

  convertFromString<T>(type: Class<T>, text: string): T {
    return type.cast(callMember(type.$type!, annotated(type, "FromString"), [text]));
  }
}
