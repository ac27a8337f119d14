// What the package exports. declarations/jdk.d.ts declares the names that come from the JDK.
export * from "../../generated/exports.ts";
export { StringBuffer, StringBuilder } from "../jdk/java/lang/StringBuilder.ts";
export {
  ArithmeticException,
  ArrayIndexOutOfBoundsException,
  ClassCastException,
  Exception,
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  NullPointerException,
  NumberFormatException,
  RuntimeException,
  StringIndexOutOfBoundsException,
  Throwable,
  UnsupportedOperationException,
} from "../jdk/java/lang/Throwable.ts";
export { RoundingMode } from "../jdk/java/math/RoundingMode.ts";
export { Locale } from "../jdk/java/util/Locale.ts";
export { defineLocaleText, resetLocaleText, useLocalePack } from "./locale/text.ts";
