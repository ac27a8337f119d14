/**
 * Rewrites the joined module for speed, in ways that would make generated/src harder to read. The passes know nothing of
 * Joda. Each leaves alone what it does not recognise, and none changes what a subclass can override or call.
 */
import type { Module } from "../link.ts";
import { flattenConstructors } from "./allocation.ts";
import { guardOverflowTests } from "./overflow.ts";
import { Program } from "./program.ts";
import { optimizeStatics } from "./statics.ts";

/** All see the same tree. Where two rewrite one node, the later wraps the earlier. */
const PASSES: readonly ((program: Program) => void)[] = [optimizeStatics, flattenConstructors, guardOverflowTests];

/** `classes` are the translated ones. */
export function optimize(module: Module, classes: readonly { readonly binaryName: string }[]): Module {
  const program = new Program(module.code, new Set(classes.map(({ binaryName }) => binaryName)));
  for (const pass of PASSES) pass(program);
  return program.finish(module);
}
