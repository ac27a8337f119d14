// What generated code imports; docs/stand-ins.md describes it.
export { BLANK, type JavaType } from "./types.ts";
export type { byte, char, double, float, int, long, short } from "./types.ts";
export { implementsInterface, interfacesOf, JavaInterface } from "./interface.ts";
export { arrayClass, classFor, classOf, equalsOf, hashCodeOf, primitiveClass } from "../jdk/java/lang/Object.ts";
export { longAdd, longAnd, longDiv, longMul, longNeg, longNot, longOr, longRem } from "./long.ts";
export { longShl, longShr, longSub, longUshr, longXor } from "./long.ts";
export { longOf } from "./long-wide.ts";
export { intDiv, intRem } from "./int.ts";
export { doubleToInt, doubleToLong, longToDouble, longToFloat, longToInt } from "./conversions.ts";
export { charToString, stringOf } from "./text.ts";
export { doubleToString, floatToString } from "./floating-text.ts";
export { castArray, checkIndex, elementAt, newArray, newArrays, setElement } from "./arrays.ts";
export { cast, enumValueOf, nonNull } from "./objects.ts";
export { lambda } from "./lambda.ts";
export { initialize } from "./initialize.ts";
export { caught, closeResource } from "./exceptions.ts";
