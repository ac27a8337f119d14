import { Exception } from "../lang/Throwable.ts";

export class IOException extends Exception {
  static override readonly $name: string = "java.io.IOException";
}

export class EOFException extends IOException {
  static override readonly $name: string = "java.io.EOFException";
}

export class FileNotFoundException extends IOException {
  static override readonly $name: string = "java.io.FileNotFoundException";
}

export class UnsupportedEncodingException extends IOException {
  static override readonly $name: string = "java.io.UnsupportedEncodingException";
}

export class UTFDataFormatException extends IOException {
  static override readonly $name: string = "java.io.UTFDataFormatException";
}

export class ObjectStreamException extends IOException {
  static override readonly $name: string = "java.io.ObjectStreamException";
}

export class InvalidObjectException extends ObjectStreamException {
  static override readonly $name: string = "java.io.InvalidObjectException";
}
