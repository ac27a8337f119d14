import { JavaInterface } from "../../../runtime/interface.ts";
import type { char, int } from "../../../runtime/types.ts";
import type { CharSequence } from "./CharSequence.ts";

export interface Appendable {
  append$char(code: char): Appendable;
  append$CharSequence(text: CharSequence): Appendable;
  append$CharSequence$int$int(text: CharSequence, start: int, end: int): Appendable;
}

export abstract class Appendable extends JavaInterface {
  static override readonly $name: string = "java.lang.Appendable";
}
