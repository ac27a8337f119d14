/** Names that Java allows and TypeScript, or the generated code itself, has other uses for. */

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

export const KEYWORDS = words(`
  arguments async await debugger delete eval export function in let typeof var with yield
`);

export const GLOBALS = words(`
  Array BigInt Date Error Infinity Math NaN Object Symbol globalThis undefined
  any bigint never number object string symbol unknown as constructor declare infer keyof of readonly type unique
`);

export const RUNTIME_NAMES = words(`
  Api BLANK JavaInterface JavaType
  BOOLEAN BYTE CHAR DOUBLE FLOAT INT LONG OBJECT SHORT STRING construct dispatch dispatchStatic fromJava hiddenField
  asLong isAbsent isInt isLong isObject isSafeLong isTextOrAbsent named orNull
  arrayClass cast castArray caught charToString checkIndex classFor closeResource doubleToInt doubleToLong
  doubleToString elementAt enumValueOf floatToString initialize intDiv intRem lambda newArray newArrays nonNull
  primitiveClass setElement stringOf longAdd longAnd longDiv longMul longNeg longNot longOr longRem longShl longShr
  longSub longToDouble longToFloat longToInt longUshr longXor signsDiffer
  caughtAs constructWith castTypedArray cloneTypedArray setTypedElement typedArray
`);

/** Of the globals, those that are values. The others are names of types, which a variable may share. */
export const isGlobalValue = (name: string): boolean => GLOBALS.has(name) && /^[A-Z]|^undefined|^global/.test(name);

export const INSTANCE_MEMBERS = words(`
  constructor __proto__ valueOf toLocaleString hasOwnProperty isPrototypeOf propertyIsEnumerable
  init$ $value $ordinal $constantName $new
`);
export const ERROR_MEMBERS = words("name message stack cause");
export const STATIC_MEMBERS = words(`
  constructor __proto__ valueOf name length prototype arguments caller call apply bind
  $name $interfaces $api $brand $is $ready $init $clinit
`);

/** The first of `name`, `name$`, `name$2`, … that is free. `skipped` of them are known to be taken. */
export function firstFree(name: string, isTaken: (candidate: string) => boolean, skipped: number = 0): string {
  const stem = name.endsWith("$") ? name : `${name}$`;
  for (let count = skipped; ; count++) {
    const candidate = count === 0 ? name : count === 1 ? stem : `${stem}${count}`;
    if (!isTaken(candidate)) return candidate;
  }
}
