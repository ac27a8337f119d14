import { IllegalArgumentException } from "./Throwable.ts";

export class IllegalFormatException extends IllegalArgumentException {
  static override readonly $name: string = "java.util.IllegalFormatException";
}

export class IllegalFormatCodePointException extends IllegalFormatException {
  static override readonly $name: string = "java.util.IllegalFormatCodePointException";
}

export class IllegalFormatConversionException extends IllegalFormatException {
  static override readonly $name: string = "java.util.IllegalFormatConversionException";
}

export class IllegalFormatPrecisionException extends IllegalFormatException {
  static override readonly $name: string = "java.util.IllegalFormatPrecisionException";
}

export class MissingFormatArgumentException extends IllegalFormatException {
  static override readonly $name: string = "java.util.MissingFormatArgumentException";
}

export class MissingFormatWidthException extends IllegalFormatException {
  static override readonly $name: string = "java.util.MissingFormatWidthException";
}

export class UnknownFormatConversionException extends IllegalFormatException {
  static override readonly $name: string = "java.util.UnknownFormatConversionException";
}

export class DuplicateFormatFlagsException extends IllegalFormatException {
  static override readonly $name: string = "java.util.DuplicateFormatFlagsException";
}

export class FormatFlagsConversionMismatchException extends IllegalFormatException {
  static override readonly $name: string = "java.util.FormatFlagsConversionMismatchException";
}

export class IllegalFormatFlagsException extends IllegalFormatException {
  static override readonly $name: string = "java.util.IllegalFormatFlagsException";
}

export class IllegalFormatWidthException extends IllegalFormatException {
  static override readonly $name: string = "java.util.IllegalFormatWidthException";
}
