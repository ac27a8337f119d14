// What the build works out about library.js, and ships as plugin/graph.json.

/** An index into `Graph.pieces`. A class goes by that of its declaration. */
export type Id = number;

/** A number of arguments, or one of those below. */
export type Arity = number;
export const ANY_ARITY = -1;
/** Keeps a dispatcher or its table, and none of its overloads. */
export const NO_ARITY = -2;
/** A call that is known not to be one of a dispatcher. */
export const PLAIN = -3;
/** Added to the arity of a `new` whose first argument is certainly a number. */
export const NUMBER_FIRST = 1000;

/** Stands for the public constructors among a class's methods. */
export const NEW = "new ";

export type Call = readonly [name: string, arity: Arity];
export type CallOn = readonly [type: Id, name: string, arity: Arity];

/** Something that can be kept or dropped: a declaration, a member, a row of a table, or one case of a dispatcher. */
export interface Piece {
  /** Its text in library.js. Spans nest. */
  span?: readonly [start: number, end: number];
  needs?: Id[];
  /** Classes of which it makes instances. */
  makes?: Id[];
  /** Classes that it hands to code which may ask them for a static member by name. */
  shows?: Id[];
  /** Nested classes that it hands to the application, with their names. */
  gives?: (readonly [type: Id, name: string])[];
  /** On objects of unknown class. A read or a write counts as a call. */
  calls?: Call[];
  /** On any instance of the type given. */
  typedCalls?: CallOn[];
  ownCalls?: Call[];
  /** On `this`, but looked up from the class given. */
  superCalls?: CallOn[];
  /** `Type.prototype.name`, for any instance of that type. */
  borrows?: CallOn[];
  /** On a new instance of the class given. */
  freshCalls?: CallOn[];
  staticCalls?: CallOn[];
  /** What it needs only when it is called with so many arguments. A branch has `ANY_ARITY`. */
  cases?: (readonly [arity: Arity, piece: Id])[];
  /** What is called whenever it is, on the same object and with as many arguments. */
  passesTo?: Id[];
  /** The bodies that a row of a table names. */
  bodies?: string[];
  /** It cannot run unless this other piece is live. */
  awaits?: Id;
  /** Of an overload that takes an `Object` first, where another takes a `long`. */
  takesNoNumber?: true;
  /** Whether a member is a field or an accessor. */
  isValue?: true;
  /** Whether a static member is only ever reached through the name of its class. */
  isExact?: true;
}

export type Side = "methods" | "statics";
export type Members = Record<string, Id[]>;

export interface Type {
  readonly variable: string;
  readonly parent?: Id;
  /** Itself, with all that it extends or implements. */
  readonly supertypes: Id[];
  /** Whether it stands for a Java class, so that an application may hold its instances. */
  readonly isJava: boolean;
  readonly methods: Members;
  readonly statics: Members;
  /** What any instance needs: the constructor, and what the engine calls by a symbol. */
  readonly always: Id[];
  /** The tables that a user's subclass needs besides those of the names that it mentions. */
  readonly forSubclasses: Id[];
  readonly rows: Id[];
}

export interface Graph {
  /** Where in library.js the spans count from. */
  readonly offset: number;
  readonly pieces: Piece[];
  readonly types: Record<Id, Type>;
  readonly roots: Id[];
  readonly exports: Record<string, { readonly id: Id; readonly variable: string }>;
  /** Variables that hold members which are yet to be attached to their class. */
  readonly parts: (readonly [piece: Id, variable: string])[];
  /** Where library.js declares and lists its exports. */
  readonly exportsSpan: readonly [start: number, end: number];
  /** The declarations of the runtime and the JDK, which translated Java may use as it likes. */
  readonly shared: Id[];
  /** What library.js calls an internal member. */
  readonly shortNames: Record<string, string>;
}

export function own<T>(record: Readonly<Record<string, T>>, name: string): T | undefined {
  return Object.hasOwn(record, name) ? record[name] : undefined;
}

/** The class and its superclasses, nearest first. */
export function lineageOf({ types }: Graph, type: Id | undefined): Id[] {
  const lineage: Id[] = [];
  for (let each = type; each !== undefined; each = types[each].parent) lineage.push(each);
  return lineage;
}

/** What `name` finds on an instance of the class, or on the class itself. */
export function lookUp(graph: Graph, type: Id | undefined, side: Side, name: string): readonly Id[] {
  for (let each = type; each !== undefined; each = graph.types[each].parent) {
    const found = own(graph.types[each][side], name);
    if (found) return found;
  }
  return [];
}
