// Rapid type analysis: a method is kept once live code calls its name and an object exists on which the name finds it.
// A call on `this` is followed for each class by itself, and a dispatcher for each number of arguments.
import type { Application } from "./application.ts";
import {
  ANY_ARITY,
  type Arity,
  type Graph,
  type Id,
  lineageOf,
  lookUp,
  NEW,
  NO_ARITY,
  NUMBER_FIRST,
  own,
  PLAIN,
} from "./graph.ts";

export interface Reached {
  readonly live: ReadonlySet<Id>;
  /** The classes that have instances. */
  readonly made: ReadonlySet<Id>;
  /** The classes that the application can name. */
  readonly imported: ReadonlySet<Id>;
}

/** What JavaScript itself calls: for text, numbers, JSON, and the steps of an iterator. */
const IMPLICIT = ["toString", "valueOf", "toJSON", "next", "return"];
const NOBODY = -1;

type Task = [piece: Id, receiver: Id, arity: Arity];

function isNew<T>(seen: Set<T>, value: T): boolean {
  return seen.size < seen.add(value).size;
}

/** A set with rules that run for each of its members, whichever of the two came first. */
class Growing {
  readonly members = new Set<Id>();
  readonly #rules: ((member: Id) => void)[] = [];

  add(member: Id): void {
    if (isNew(this.members, member)) for (const rule of this.#rules) rule(member);
  }

  forEver(rule: (member: Id) => void): void {
    this.#rules.push(rule);
    for (const member of this.members) rule(member);
  }
}

export function reach(graph: Graph, application: Application): Reached {
  const { pieces, types } = graph;
  const live = new Set<Id>();
  const [made, shown, imported] = [new Growing(), new Growing(), new Set<Id>()];
  const seen = new Set<string>();
  const work: Task[] = [];
  const waiting = new Map<Id, Task[]>();

  function run(ids: readonly Id[] = [], receiver: Id = NOBODY, arity: Arity = ANY_ARITY): void {
    for (const id of ids) if (isNew(seen, `${id} ${receiver} ${arity}`)) work.push([id, receiver, arity]);
  }

  function send(receiver: Id, name: string, arity: Arity, from: Id = receiver): void {
    run(lookUp(graph, from, "methods", name), receiver, arity);
  }

  function call(name: string, arity: Arity): void {
    if (!isNew(seen, `${name}(${arity})`)) return;
    made.forEver((type) => send(type, name, arity));
    shown.forEver((type) => run(lookUp(graph, type, "statics", name).filter((id) => !pieces[id].isExact)));
  }

  function onceMade(supertype: Id, action: (type: Id) => void): void {
    made.forEver((type) => types[type].supertypes.includes(supertype) && action(type));
  }

  function importClass(type: Id, exportedAs: string): void {
    const { constructions, escapes, isExtended } = application.useOf(exportedAs);
    imported.add(type);
    shown.add(type);
    for (const [name, arities] of application.calls) {
      for (const arity of arities) run(lookUp(graph, type, "statics", name), NOBODY, arity);
    }
    // Without these, a `new` that was not foreseen would give an empty object instead of an error.
    run([...types[type].always.slice(0, 1), ...lookUp(graph, type, "methods", NEW)], NOBODY, NO_ARITY);
    for (const arity of escapes ? [ANY_ARITY] : constructions) {
      made.add(type);
      send(type, NEW, arity);
    }
    for (const { forSubclasses, rows } of escapes ? types[type].supertypes.map((each) => types[each]) : []) {
      run(isExtended ? [...forSubclasses, ...rows] : forSubclasses, NOBODY, NO_ARITY);
    }
  }

  function keep(id: Id): void {
    const { needs, makes, shows, gives, calls, typedCalls, borrows, freshCalls, staticCalls } = pieces[id];
    work.push(...(waiting.get(id) ?? []));
    run(needs, NOBODY, NO_ARITY);
    makes?.forEach((type) => made.add(type));
    shows?.forEach((type) => shown.add(type));
    gives?.forEach(([type, name]) => importClass(type, name));
    calls?.forEach(([name, arity]) => call(name, arity));
    for (const [declared, name, arity] of typedCalls ?? []) {
      if (isNew(seen, `${declared}.${name}(${arity})`)) onceMade(declared, (type) => send(type, name, arity));
    }
    freshCalls?.forEach(([type, name, arity]) => send(type, name, arity));
    staticCalls?.forEach(([type, name, arity]) => run(lookUp(graph, type, "statics", name), NOBODY, arity));
    for (const [from, name, arity] of borrows ?? []) {
      send(NOBODY, name, arity, from);
      onceMade(from, (type) => send(type, name, arity, from));
    }
  }

  function visit(id: Id, receiver: Id, arity: Arity): void {
    const { ownCalls, superCalls, cases, passesTo } = pieces[id];
    if (arity === PLAIN && passesTo) return;
    if (isNew(live, id)) keep(id);
    run(passesTo, receiver, arity);
    for (const [count, each] of cases ?? []) {
      const takesNumber = arity === count + NUMBER_FIRST && !pieces[each].takesNoNumber;
      if (arity === ANY_ARITY || count === ANY_ARITY || arity === count || takesNumber) run([each], receiver);
    }
    if (receiver === NOBODY) return;
    ownCalls?.forEach(([name, count]) => send(receiver, name, count));
    superCalls?.forEach(([from, name, count]) => send(receiver, name, count, from));
  }

  made.forEver((type) => {
    shown.add(type);
    for (const each of lineageOf(graph, type)) run(types[each].always, type);
  });
  run(graph.roots);
  for (const name of IMPLICIT) call(name, 0);
  for (const [name, arities] of application.calls) for (const arity of arities) call(name, arity);
  for (const name of application.imports) {
    const exported = own(graph.exports, name);
    if (exported) run([exported.id]);
    if (exported && types[exported.id]) importClass(exported.id, name);
  }
  if (application.usesInternals) {
    run(graph.shared);
    for (const id of graph.shared.filter((each) => types[each])) {
      made.add(id);
      for (const name in types[id].methods) call(name, ANY_ARITY);
      run(Object.values(types[id].statics).flat());
    }
  }

  for (const [id, receiver, arity] of work) {
    const { awaits } = pieces[id];
    if (awaits === undefined || live.has(awaits)) visit(id, receiver, arity);
    else waiting.set(awaits, [...(waiting.get(awaits) ?? []), [id, receiver, arity]]);
  }
  return { live, made: made.members, imported };
}
