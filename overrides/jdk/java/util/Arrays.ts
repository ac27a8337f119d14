import { elementAt, newArray } from "../../../runtime/arrays.ts";
import { longToInt } from "../../../runtime/conversions.ts";
import { doubleToString, floatToString } from "../../../runtime/floating-text.ts";
import { longUshr } from "../../../runtime/long.ts";
import { nonNull } from "../../../runtime/objects.ts";
import { charToString, stringOf } from "../../../runtime/text.ts";
import type { byte, char, double, float, int, long, short } from "../../../runtime/types.ts";
import { compareOf } from "../lang/Comparable.ts";
import { compareFloating } from "../lang/floating.ts";
import { equalsOf, JavaObject } from "../lang/Object.ts";
import { ArrayIndexOutOfBoundsException, IllegalArgumentException } from "../lang/Throwable.ts";
import { searchSorted } from "./binary-search.ts";
import { type Comparator, compareIntegers, type Order, orderOf } from "./Comparator.ts";
import { JavaIterator, Lookahead } from "./Iterator.ts";
import { AbstractList, areSequencesEqual, hashOfSequence, type List } from "./List.ts";

class ArrayView<E> extends AbstractList<E> {
  readonly #array: E[];

  constructor(array: E[]) {
    super();
    this.#array = nonNull(array);
  }

  size(): int {
    return this.#array.length;
  }

  get(index: int): E {
    return elementAt(this.#array, index);
  }

  override set(index: int, element: E): E {
    const old = this.get(index);
    this.#array[index] = element;
    return old;
  }

  override iterator(): JavaIterator<E> {
    const cursor = new Lookahead(this.#array.keys(), (index) => this.#array[index]);
    return Object.assign(cursor, { remove: JavaIterator.prototype.remove });
  }
}

function checkRange(array: readonly unknown[], from: int, to: int): void {
  if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
  if (from < 0 || to > array.length) throw new ArrayIndexOutOfBoundsException().init$int(from < 0 ? from : to);
}

function sortRange<T>(array: T[], order: Order<T>, from: int = 0, to: int = array.length): void {
  checkRange(array, from, to);
  array
    .slice(from, to)
    .sort(order)
    .forEach((element, index) => (array[from + index] = element));
}

function copyRange<T>(array: readonly T[], from: int, to: int, padding: T): T[] {
  if (from > to) throw new IllegalArgumentException(`${from} > ${to}`);
  checkRange(array, from, from);
  return Object.assign(newArray(to - from, padding), array.slice(from, to));
}

function copyStart<T>(array: readonly T[], length: int, padding: T): T[] {
  return Object.assign(newArray(length, padding), array.slice(0, length));
}

function listed<T>(array: readonly T[] | null, text: (element: T) => string = String): string {
  return array === null ? "null" : `[${array.map((element) => text(element)).join(", ")}]`;
}

/** Overloads that differ only in the element type share a body. */
export abstract class Arrays extends JavaObject {
  static override readonly $name: string = "java.util.Arrays";

  /** @varargs */
  static asList$<T>(elements: T[]): List<T> {
    return new ArrayView(elements);
  }

  static equals$(a: int[], b: int[]): boolean;
  static equals$(a: long[], b: long[]): boolean;
  static equals$(a: short[], b: short[]): boolean;
  static equals$(a: byte[], b: byte[]): boolean;
  static equals$(a: char[], b: char[]): boolean;
  static equals$(a: float[], b: float[]): boolean;
  static equals$(a: double[], b: double[]): boolean;
  static equals$(a: boolean[], b: boolean[]): boolean;
  static equals$(a: unknown[], b: unknown[]): boolean {
    return areSequencesEqual(a, b, Object.is);
  }

  static equals$Objects(a: unknown[], b: unknown[]): boolean {
    return areSequencesEqual(a, b);
  }

  static hashCode$Objects(array: unknown[]): int {
    return array === null ? 0 : hashOfSequence(array);
  }

  static hashCode$(array: int[]): int;
  static hashCode$(array: short[]): int;
  static hashCode$(array: byte[]): int;
  static hashCode$(array: char[]): int;
  static hashCode$(array: int[]): int {
    return array === null ? 0 : hashOfSequence(array, (element) => element);
  }

  static hashCode$longs(array: long[]): int {
    return array === null
      ? 0
      : hashOfSequence(array, (element) => longToInt(element) ^ longToInt(longUshr(element, 32)));
  }

  static toString$(array: int[]): string;
  static toString$(array: long[]): string;
  static toString$(array: short[]): string;
  static toString$(array: byte[]): string;
  static toString$(array: boolean[]): string;
  static toString$(array: unknown[]): string {
    return listed(array);
  }

  static toString$Objects(array: unknown[]): string {
    return listed(array, stringOf);
  }

  static toString$chars(array: char[]): string {
    return listed(array, charToString);
  }

  static toString$floats(array: float[]): string {
    return listed(array, floatToString);
  }

  static toString$doubles(array: double[]): string {
    return listed(array, doubleToString);
  }

  static deepToString$(array: int[][]): string;
  static deepToString$(array: long[][]): string;
  static deepToString$(array: boolean[][]): string;
  static deepToString$(array: string[][]): string;
  static deepToString$(array: unknown[][]): string {
    return listed(array, (row) => listed(row));
  }

  static deepToString$chars(array: char[][]): string {
    return listed(array, Arrays.toString$chars);
  }

  static deepToString$doubles(array: double[][]): string {
    return listed(array, Arrays.toString$doubles);
  }

  static deepEquals$(a: unknown[], b: unknown[]): boolean {
    return areSequencesEqual(a, b, (x, y) =>
      Array.isArray(x) && Array.isArray(y)
        ? Arrays.deepEquals$(x, y)
        : typeof x === "number"
          ? Object.is(x, y)
          : equalsOf(x, y),
    );
  }

  static fill$(array: int[], value: int): void;
  static fill$(array: long[], value: long): void;
  static fill$(array: short[], value: short): void;
  static fill$(array: byte[], value: byte): void;
  static fill$(array: char[], value: char): void;
  static fill$(array: float[], value: float): void;
  static fill$(array: double[], value: double): void;
  static fill$(array: boolean[], value: boolean): void;
  static fill$(array: unknown[], value: unknown): void;
  static fill$(array: unknown[], value: unknown): void {
    array.fill(value);
  }

  static fill$range(array: int[], from: int, to: int, value: int): void;
  static fill$range(array: long[], from: int, to: int, value: long): void;
  static fill$range(array: char[], from: int, to: int, value: char): void;
  static fill$range(array: unknown[], from: int, to: int, value: unknown): void;
  static fill$range(array: unknown[], from: int, to: int, value: unknown): void {
    checkRange(array, from, to);
    array.fill(value, from, to);
  }

  static copyOf$(array: int[], length: int): int[];
  static copyOf$(array: long[], length: int): long[];
  static copyOf$(array: short[], length: int): short[];
  static copyOf$(array: byte[], length: int): byte[];
  static copyOf$(array: char[], length: int): char[];
  static copyOf$(array: float[], length: int): float[];
  static copyOf$(array: double[], length: int): double[];
  static copyOf$(array: long[], length: int): long[] {
    return copyStart(array, length, 0);
  }

  static copyOf$booleans(array: boolean[], length: int): boolean[] {
    return copyStart(array, length, false);
  }

  static copyOf$Objects<T>(array: T[], length: int): T[] {
    return copyStart(array, length, null!);
  }

  static copyOfRange$(array: int[], from: int, to: int): int[];
  static copyOfRange$(array: long[], from: int, to: int): long[];
  static copyOfRange$(array: short[], from: int, to: int): short[];
  static copyOfRange$(array: byte[], from: int, to: int): byte[];
  static copyOfRange$(array: char[], from: int, to: int): char[];
  static copyOfRange$(array: float[], from: int, to: int): float[];
  static copyOfRange$(array: double[], from: int, to: int): double[];
  static copyOfRange$(array: long[], from: int, to: int): long[] {
    return copyRange(array, from, to, 0);
  }

  static copyOfRange$Objects<T>(array: T[], from: int, to: int): T[] {
    return copyRange(array, from, to, null!);
  }

  static sort$(array: int[]): void;
  static sort$(array: long[]): void;
  static sort$(array: short[]): void;
  static sort$(array: byte[]): void;
  static sort$(array: char[]): void;
  static sort$(array: int[], from: int, to: int): void;
  static sort$(array: long[], from?: int, to?: int): void {
    sortRange(array, compareIntegers, from, to);
  }

  static sort$doubles(array: double[]): void {
    sortRange(array, compareFloating);
  }

  static sort$Objects(array: unknown[]): void;
  static sort$Objects(array: unknown[], from: int, to: int): void;
  static sort$Objects(array: unknown[], from?: int, to?: int): void {
    sortRange(array, compareOf, from, to);
  }

  static sort$ComparatorRange<T>(array: T[], from: int, to: int, comparator: Comparator<T>): void {
    sortRange(array, orderOf(comparator), from, to);
  }

  static sort$Comparator<T>(array: T[], comparator: Comparator<T>): void {
    sortRange(array, orderOf(comparator));
  }

  static binarySearch$(array: int[], key: int): int;
  static binarySearch$(array: long[], key: long): int;
  static binarySearch$(array: short[], key: short): int;
  static binarySearch$(array: byte[], key: byte): int;
  static binarySearch$(array: char[], key: char): int;
  static binarySearch$(array: long[], key: long): int {
    return searchSorted(array, key, compareIntegers);
  }

  static binarySearch$Comparator<T>(array: T[], key: T, comparator: Comparator<T>): int {
    return searchSorted(array, key, orderOf(comparator));
  }

  static binarySearch$Objects(array: unknown[], key: unknown): int {
    return searchSorted(array, key, compareOf);
  }
}
