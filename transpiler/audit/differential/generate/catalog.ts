import type { Api, Member } from "../api.ts";
import { hasReceiver } from "../chain.ts";
import { type Port, send } from "../port.ts";

/** Members that are never called, and why. */
const LEFT_ALONE: readonly RegExp[] = [
  // They read the real clock.
  /MillisProvider\.getMillis/,
  // They need files or streams, which the package leaves out.
  /java\.io\.|\.ZoneInfo(Compiler|Provider|Logger)\./,
  // A removed converter cannot be put back in its place for the next chain.
  /\.remove\w+Converter/,
  // It is there for Joda to call, and JavaScript's takes only text.
  /^OwnAppendable\.append/,
];

/** The members to draw from, indexed by what they need and what they give. */
export class Catalog {
  readonly members: readonly Member[];
  readonly zoneIds: readonly string[];
  readonly #supertypes: ReadonlyMap<string, ReadonlySet<string>>;
  readonly #lists = new Map<string, readonly Member[]>();

  constructor(api: Api, port: Port) {
    const supertypes = { ...api.supertypes, "java.util.GregorianCalendar": ["java.util.Calendar"] };
    this.#supertypes = new Map(Object.entries(supertypes).map(([type, all]) => [type, new Set(all)]));
    this.zoneIds = [...send<Iterable<string>>(port.type("DateTimeZone"), "getAvailableIDs")];
    this.members = api.members.filter(({ id, isCallable }) => isCallable && !LEFT_ALONE.some((ids) => ids.test(id)));
  }

  isSubtype(type: string, of: string): boolean {
    return type === of || this.#supertypes.get(type)?.has(of) === true;
  }

  /** `key` names the test, whose answer is kept. */
  where(key: string, test: (member: Member) => boolean): readonly Member[] {
    let list = this.#lists.get(key);
    if (!list) this.#lists.set(key, (list = this.members.filter(test)));
    return list;
  }

  matching(ids: RegExp): readonly Member[] {
    return this.where(ids.source, ({ id }) => ids.test(id));
  }

  /** Of any class: those with the same name and number of parameters. */
  overloadsOf({ name, types }: Member): readonly Member[] {
    return this.where(`${name}/${types.length}`, (each) => each.name === name && each.types.length === types.length);
  }

  methodsOf(type: string): readonly Member[] {
    return this.where(`on ${type}`, ({ kind, owner }) => hasReceiver(kind) && this.isSubtype(type, owner));
  }

  /** A class's own factories count, even where they declare a wider result. */
  producersOf(type: string): readonly Member[] {
    return this.where(
      `to ${type}`,
      ({ kind, owner, result }) =>
        this.isSubtype(result, type) || (kind === "static" && owner === type && this.isSubtype(type, result)),
    );
  }

  /** The producers that need no receiver. */
  factoriesOf(type: string): readonly Member[] {
    const factories = this.producersOf(type).filter(({ kind }) => !hasReceiver(kind));
    return factories.length > 0 ? factories : this.producersOf(type);
  }
}
