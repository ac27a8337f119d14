/**
 * Trades direct forms for ones that read like the Java and do the same. Each is recorded in `shorthands.ts`, so that a
 * linker can trade it back.
 */
import type { Program } from "../../resolve/program.ts";
import { copy } from "../../resolve/walk.ts";
import { forEachNode } from "../pass.ts";
import { plainCreation } from "./creation.ts";
import { plainExceptions } from "./exceptions.ts";
import { plainStatics } from "./statics.ts";

const spellConstants = forEachNode((node) => (node.kind === "literal" && node.spelling ? copy(node.spelling) : node));

export function usePlainForms(program: Program): void {
  for (const pass of [plainExceptions, plainCreation, plainStatics, spellConstants]) pass(program);
}
