import { type Diagnostic, type Position, Refusal, recordRefusal } from "../diagnostics.ts";
import type { ClassSymbol, ClassType, FieldSymbol, MethodSymbol, PrimitiveType, Type } from "./symbols.ts";
import type { ClassBody } from "./tree.ts";
import { BOX_NAMES, OBJECT, STRING, classType } from "./types.ts";

/** `replace` keeps the signature and leaves the body to someone else; `remove` leaves the member out. */
export type Treatment = "translate" | "replace" | "remove";
export type Treat = (member: MethodSymbol | FieldSymbol) => Treatment;

/** Everything that one run knows. */
export class Program {
  readonly diagnostics: Diagnostic[] = [];
  /** By binary name. */
  readonly classes: Map<string, ClassSymbol> = new Map();
  /** Of the classes being translated. */
  readonly bodies: Map<ClassSymbol, ClassBody> = new Map();
  readonly treatments: Map<MethodSymbol | FieldSymbol, Treatment> = new Map();
  private readonly entered: ClassSymbol[] = [];

  add(symbol: ClassSymbol): void {
    this.classes.set(symbol.binaryName, symbol);
    symbol.sourceSet.classes.push(symbol);
    this.entered.push(symbol);
  }

  /** A class that the language itself relies on. */
  require(binaryName: string, at: Position = { line: 1, column: 1 }): ClassType {
    const symbol = this.classes.get(binaryName);
    if (!symbol) throw new Refusal(at, `this needs ${binaryName}, which has no stand-in`);
    return classType(symbol);
  }

  get object(): ClassType {
    return this.require(OBJECT);
  }

  get string(): ClassType {
    return this.require(STRING);
  }

  boxOf(type: PrimitiveType): ClassType {
    return this.require(BOX_NAMES[type.name]);
  }

  boxed(type: Type): Type {
    return type.kind === "primitive" ? this.boxOf(type) : type;
  }

  /** Runs `work`, and forgets the faults that it found and the classes that it declared. */
  tentatively<T>(work: () => T): T {
    const [faults, known] = [this.diagnostics.length, this.entered.length];
    try {
      return work();
    } finally {
      this.diagnostics.length = faults;
      for (const symbol of this.entered.splice(known)) {
        symbol.sourceSet.classes.pop();
        this.classes.delete(symbol.binaryName);
        this.bodies.delete(symbol);
      }
    }
  }

  /** Runs `work`, recording a refusal against the class's file. */
  attempt<T>(symbol: ClassSymbol, work: () => T): T | undefined {
    return recordRefusal(this.diagnostics, symbol.unit.file.path, work);
  }
}
