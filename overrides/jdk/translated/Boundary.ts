// What the face of a user's own classes needs beyond Joda's. Only the compiler calls it.
import { apiOf, type Members, type Parameter } from "../../runtime/face/api.ts";
import { callBack, defineMethod } from "../../runtime/face/callback.ts";
import { fromJava, toJava } from "../../runtime/face/convert.ts";
import { dispatch } from "../../runtime/face/dispatch.ts";
import { typeName } from "../../runtime/face/refuse.ts";
import { lambda } from "../../runtime/lambda.ts";
import type { JavaType } from "../../runtime/types.ts";
import { JavaObject } from "../java/lang/Object.ts";
import { ArrayList } from "../java/util/ArrayList.ts";
import { Collection } from "../java/util/Collection.ts";
import { LinkedHashMap } from "../java/util/HashMap.ts";
import { JavaMap } from "../java/util/Map.ts";
import { Optional } from "../java/util/Optional.ts";

/** Copies that hold JavaScript's numbers and booleans, which Java code must not be given as they are. */
const opened = new WeakSet<object>();
const faced = new WeakSet<object>();

/** A parameter that takes instances of `type`, and whatever `from` does not answer with `undefined`. */
function parameter(type: JavaType, parts: readonly Parameter[], from: (value: unknown) => unknown): Parameter {
  const name = parts.length > 0 ? `${typeName(type)}<${parts.map(typeName).join(", ")}>` : typeName(type);
  const accepts = (value: unknown): boolean => value instanceof type && !opened.has(value as object);
  const kind = Object.defineProperty(() => {}, Symbol.hasInstance, { value: accepts });
  return Object.assign(kind, { $name: name, $from: from });
}

function allToJava(values: Iterable<unknown>, kind: Parameter): unknown[] | undefined {
  const converted = Array.from(values, (value) => toJava(value, kind));
  return converted.includes(undefined) ? undefined : converted;
}

function entriesOf(value: unknown): (readonly [unknown, unknown])[] | undefined {
  if (value instanceof Map || value instanceof JavaMap) return [...(value as Iterable<[unknown, unknown]>)];
  const isPlain = value instanceof Object && Object.getPrototypeOf(value) === Object.prototype;
  return isPlain ? Object.entries(value) : undefined;
}

function open(value: unknown): unknown {
  let copy: object;
  if (value instanceof Optional) {
    copy = Optional.ofNullable(open(value.orElse(null)));
  } else if (value instanceof Collection) {
    const list = (copy = new ArrayList<unknown>());
    for (const element of value) list.add(open(element));
  } else if (value instanceof JavaMap) {
    const map = (copy = new LinkedHashMap<unknown, unknown>().init$());
    for (const [key, each] of value) map.put(open(key), open(each));
  } else {
    return fromJava(value);
  }
  if (copy !== Optional.empty()) opened.add(copy);
  return copy;
}

export abstract class Boundary extends JavaObject {
  static override readonly $name: string = "translated.Boundary";

  /** Takes any iterable whose elements fit. */
  static $elements(type: JavaType, make: () => Collection<unknown>, element: Parameter): Parameter {
    return parameter(type, [element], (value) => {
      const isIterable = typeof value === "object" && Symbol.iterator in value!;
      const elements = isIterable ? allToJava(value as Iterable<unknown>, element) : undefined;
      const made = elements && make();
      elements?.forEach((each) => made!.add(each));
      return made;
    });
  }

  /** Takes a `Map` or a plain object whose keys and values fit. */
  static $entries(type: JavaType, make: () => JavaMap<unknown, unknown>, key: Parameter, value: Parameter): Parameter {
    return parameter(type, [key, value], (given) => {
      const entries = entriesOf(given)?.map(([a, b]) => [toJava(a, key), toJava(b, value)]);
      if (!entries || entries.some((entry) => entry.includes(undefined))) return undefined;
      const made = make();
      for (const [a, b] of entries) made.put(a, b);
      return made;
    });
  }

  /** Takes a function for an interface of the JDK. */
  static $callback(type: JavaType, method: string, result?: Parameter): Parameter {
    const title = `The function given as a ${typeName(type)}`;
    return parameter(type, [], (value) =>
      typeof value === "function"
        ? lambda(type, [method], (...args: unknown[]) => callBack(value, value, args, title, result))
        : undefined,
    );
  }

  /** Takes the digits, or a bigint. A number would bring its binary rounding along. */
  static $digits(type: JavaType & (new (text: string) => object)): Parameter {
    return parameter(type, [], (value) => (/^(string|bigint)$/.test(typeof value) ? new type(`${value}`) : undefined));
  }

  /** A copy of a result that holds boxes, with plain values in their place. */
  static $open<T>(result: T): T {
    return open(result) as T;
  }

  /** Gives the lambdas of an interface its public method names. */
  static $withFace<T>(made: T, type: JavaType): T {
    const prototype: Members = Object.getPrototypeOf(made);
    if (faced.has(prototype)) return made;
    faced.add(prototype);
    for (const name in apiOf(type).methods) {
      if (name in prototype) continue;
      defineMethod(prototype, name, function (...args) {
        return dispatch(this, name, ...args);
      });
    }
    return made;
  }
}
